<script setup lang="ts">
import { computed } from 'vue'
import type { Sound } from '../../../src-core/api/recordings.ts'
import declaration from '../../../src-core/nodes/wavetable.ts'
import { setParam, updateNode } from '../../../src-core/patch/edits.ts'
import type { PatchNode } from '../../../src-core/patch/schema.ts'
import { normaliseCycle, resizeCycle, smoothCycle } from '../../../src-core/tables/cycle-edits.ts'
import {
  CYCLE_LENGTHS,
  cycleSchema,
  standardCycle,
  type Cycle,
} from '../../../src-core/tables/cycle.ts'
import { api } from '../../main-process/api.ts'
import { useNotices } from '../../shell/notices.ts'
import UiButton from '../../ui/UiButton.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { usePatch } from '../patch.ts'
import CyclePad from './CyclePad.vue'
import RecordingChoice from './RecordingChoice.vue'

const WAVES = { sine: 'Sine', triangle: 'Triangle', saw: 'Saw', square: 'Square' } as const
const LENGTHS = Object.fromEntries(CYCLE_LENGTHS.map((length) => [length, `${length} entries`]))

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const notices = useNotices()
const cycle = computed(
  () => cycleSchema.safeParse(props.node.data).data ?? (declaration.data?.initial as Cycle),
)
const length = computed(() => cycle.value.samples.length)

function change(data: Cycle, gesture?: string): void {
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ data })), gesture)
}

async function takeFrom(sound: Sound): Promise<void> {
  const { id } = props.node
  const { opened } = editor
  const found = await notices.track('Finding a cycle', (task) =>
    api.textures.prepareCycle({ sound, length: length.value }, task),
  )
  for (const warning of found.warnings) notices.show('warning', warning)
  if (editor.opened !== opened) return
  editor.edit((patch) =>
    setParam(
      updateNode(patch, id, () => ({ data: found.cycle })),
      id,
      'frequencyHz',
      Number(found.frequencyHz.toFixed(2)),
    ),
  )
}
</script>

<template>
  <CyclePad :cycle="cycle" :stepped="node.options.lookup === 'truncating'" @change="change" />
  <div class="buttons">
    <UiButton
      v-for="(label, wave) in WAVES"
      :key="wave"
      :label="label"
      @click="change(standardCycle(wave, length))"
    />
  </div>
  <div class="buttons">
    <UiButton label="Smooth" @click="change(smoothCycle(cycle))" />
    <UiButton label="Normalise" @click="change(normaliseCycle(cycle))" />
  </div>
  <RecordingChoice
    label="Cycle from a recording"
    text="Take a cycle from a recording"
    :use="takeFrom"
  />
  <UiSelect
    label="Table size"
    :choices="LENGTHS"
    :model-value="String(length)"
    @update:model-value="change(resizeCycle(cycle, Number($event)))"
  />
</template>

<style scoped>
.buttons {
  display: flex;
  gap: 4px;
}
.buttons .button {
  flex: 1;
  padding: 0;
}
</style>
