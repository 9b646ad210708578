<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import {
  decaying,
  decayS,
  MAX_TONE_PARTIALS,
  peakLevelDb,
  timbreSchema,
  TONE_FIELDS,
  withPeakLevel,
  type Timbre,
  type TonePartial,
} from '../../src-core/music/timbre.ts'
import declaration from '../../src-core/nodes/additive.ts'
import { updateNode } from '../../src-core/patch/edits.ts'
import type { PatchNode } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'
import UiButton from '../ui/UiButton.vue'
import UiNumber from '../ui/UiNumber.vue'
import TimbrePlot from './TimbrePlot.vue'

const props = defineProps<{ node: PatchNode }>()

const editor = usePatch()
const marked = ref(0)
const timbre = computed(
  () => timbreSchema.safeParse(props.node.data).data ?? (declaration.data?.initial as Timbre),
)

/** Without a partial, the one at the index goes. */
function put(index: number, ...partial: TonePartial[]): void {
  const data = { ...timbre.value, partials: timbre.value.partials.toSpliced(index, 1, ...partial) }
  editor.edit((patch) => updateNode(patch, props.node.id, () => ({ data })))
}

function add(): void {
  const { partials } = timbre.value
  const ratio = Math.floor(Math.max(0, ...partials.map((partial) => partial.ratio))) + 1
  put(partials.length, decaying(timbre.value, Math.min(ratio, TONE_FIELDS.ratio.max), -36, 1))
}
</script>

<template>
  <TimbrePlot :timbre="timbre" :marked="marked" />
  <div class="scroller">
    <table aria-label="Partials">
      <thead>
        <tr>
          <th>Ratio</th>
          <th>Level</th>
          <th
            title="The time to fall by 60 dB. Typing one makes the fall a straight line, and 999 holds it."
          >
            Decay
          </th>
          <td>
            <UiButton
              label="Add a partial"
              :icon="Plus"
              icon-only
              :disabled="timbre.partials.length >= MAX_TONE_PARTIALS"
              @click="add"
            />
          </td>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(partial, index) in timbre.partials"
          :key="index"
          @focusin="marked = index"
          @pointerenter="marked = index"
        >
          <td>
            <UiNumber
              v-bind="TONE_FIELDS.ratio"
              :label="`Partial ${index + 1} ratio`"
              :value="partial.ratio"
              @change="put(index, { ...partial, ratio: $event })"
            />
          </td>
          <td>
            <UiNumber
              v-bind="TONE_FIELDS.levelDb"
              :label="`Partial ${index + 1} level`"
              :value="peakLevelDb(partial)"
              @change="put(index, withPeakLevel(partial, $event))"
            />
          </td>
          <td>
            <UiNumber
              v-bind="TONE_FIELDS.decayS"
              :label="`Partial ${index + 1} decay`"
              :value="decayS(timbre, partial)"
              @change="put(index, decaying(timbre, partial.ratio, peakLevelDb(partial), $event))"
            />
          </td>
          <td>
            <UiButton
              :label="`Remove partial ${index + 1}`"
              :icon="X"
              icon-only
              @click="put(index)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  flex: none;
  max-height: 200px;
  overflow-y: auto;
}
th,
td {
  padding: 0;
  border: 0;
  text-align: center;
}
thead {
  position: sticky;
  top: 0;
  background: var(--panel);
}
td .button {
  height: 22px;
}
</style>
