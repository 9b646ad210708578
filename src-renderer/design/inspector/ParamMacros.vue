<script setup lang="ts">
import { computed } from 'vue'
import { findNode } from '../../../src-core/patch/edits.ts'
import { isSameKnob, withMacrosApplied } from '../../../src-core/patch/macros.ts'
import type { Knob } from '../../../src-core/patch/schema.ts'
import { formatNumber } from '../../../src-core/quantity.ts'
import { usePlayer } from '../../audio/player.ts'
import { usePatch } from '../patch.ts'

/** Says which macros move a parameter, since its slider shows the value before they do. */
const props = defineProps<{ knob: Knob; unit: string }>()

const editor = usePatch()
const player = usePlayer()
const macros = computed(() =>
  editor.patch.macros.filter(({ targets }) =>
    targets.some((target) => isSameKnob(target, props.knob)),
  ),
)
const fixed = computed(
  () => findNode(withMacrosApplied(editor.patch), props.knob.node)?.params[props.knob.param],
)
</script>

<template>
  <p v-if="macros.length > 0" class="truncate">
    With {{ macros.map(({ label }) => label).join(', ') }}:
    {{ formatNumber(player.liveParam(knob.node, knob.param) ?? fixed ?? 0) }} {{ unit }}
  </p>
</template>

<style scoped>
p {
  color: var(--good);
  font-size: 11px;
}
</style>
