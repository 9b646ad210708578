<script setup lang="ts">
import { computed } from 'vue'
import { gainToDb, peakOf, rmsOf } from '../../src-core/dsp/levels.ts'
import { findNode } from '../../src-core/patch/edits.ts'
import { paramOf } from '../../src-core/patch/macros.ts'
import { wireKey, type Wire } from '../../src-core/patch/schema.ts'
import { outputKind } from '../../src-core/patch/wiring.ts'
import { formatNumber } from '../../src-core/quantity.ts'
import { usePlayer } from '../audio/player.ts'
import { usePatch } from './patch.ts'

const [WIDTH, HEIGHT] = [200, 56]
const SILENT_PEAK = 1e-6

const props = defineProps<{ wire: Wire }>()

const [editor, player] = [usePatch(), usePlayer()]
const kind = computed(() =>
  outputKind(findNode(editor.patch, props.wire.from.node), props.wire.from.port),
)
const unit = computed(
  () => paramOf(findNode(editor.patch, props.wire.to.node), props.wire.to.port)?.unit ?? '',
)
const samples = computed(() =>
  player.trace?.name === wireKey(props.wire) ? player.trace.samples : undefined,
)

/** Half the trace, from its steepest rise through zero, so that a steady wave stands still. */
function triggered(trace: Float32Array): Float32Array {
  const half = Math.floor(trace.length / 2)
  let [start, steepest] = [0, 0]
  for (let i = 1; i < half; i++) {
    const rise = trace[i - 1] <= 0 && trace[i] > 0 ? trace[i] - trace[i - 1] : 0
    if (rise > 1.1 * steepest) [start, steepest] = [i, rise]
  }
  return trace.subarray(start, start + half)
}

const plot = computed(() => {
  if (!samples.value) return { points: '', reading: 'No signal', detail: '' }
  if (kind.value === 'notes') return { points: '', reading: 'Notes', detail: '' }
  const isAudio = kind.value === 'audio'
  const shown = isAudio ? triggered(samples.value) : samples.value
  const peak = peakOf(samples.value)
  const [low, high] = isAudio ? [-peak, peak] : [Math.min(...shown), Math.max(...shown)]
  const top = (value: number): number =>
    high > low ? 3 + ((HEIGHT - 6) * (high - value)) / (high - low) : HEIGHT / 2
  const points = Array.from(
    shown,
    (value, i) => `${((WIDTH * i) / shown.length).toFixed(1)},${top(value).toFixed(1)}`,
  ).join(' ')
  if (isAudio && peak < SILENT_PEAK)
    return { points: `0,${HEIGHT / 2} ${WIDTH},${HEIGHT / 2}`, reading: 'Silent', detail: '' }
  if (isAudio)
    return {
      points,
      reading: `${gainToDb(peak).toFixed(1)} dBFS peak`,
      detail: `${gainToDb(rmsOf(samples.value)).toFixed(1)} RMS`,
    }
  const value = shown[shown.length - 1]
  if (kind.value === 'trigger') return { points, reading: value > 0 ? 'On' : 'Off', detail: '' }
  return {
    points,
    reading: `${formatNumber(value)} ${unit.value}`,
    detail: high > low ? `${formatNumber(low)} to ${formatNumber(high)}` : '',
  }
})
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" role="img" aria-label="The wire’s signal" :class="kind">
    <polyline :points="plot.points" />
  </svg>
  <p>
    <span>{{ plot.reading }}</span>
    <span class="dim">{{ plot.detail }}</span>
  </p>
</template>

<style scoped>
svg {
  border-radius: 5px;
  background: var(--well);
}
polyline {
  fill: none;
  stroke: var(--control);
  stroke-linejoin: round;
}
.audio polyline {
  stroke: var(--accent);
}
.trigger polyline {
  stroke: var(--good);
}
p {
  display: flex;
  justify-content: space-between;
  gap: 8px;
}
</style>
