<script setup lang="ts">
import { computed } from 'vue'
import { peakOf } from '../../src-core/dsp/levels.ts'

const REACH_MS = 20

const props = defineProps<{ samples: Float32Array; sampleRate: number }>()

/** From -1 to 1 both ways: the loop's end on the left, and its start on the right. */
const halves = computed(() => {
  const reach = Math.round((REACH_MS * props.sampleRate) / 1000)
  const around = Array.from({ length: 2 * reach + 1 }, (_, i) => props.samples.at(i - reach) ?? 0)
  const scale = -0.9 / (peakOf(around) || 1)
  const points = around.map((sample, i) => `${i / reach - 1},${sample * scale}`)
  return { end: points.slice(0, reach + 1).join(' '), start: points.slice(reach).join(' ') }
})
</script>

<template>
  <figure>
    <svg viewBox="-1 -1 2 2" preserveAspectRatio="none" role="img" aria-label="The loop’s seam">
      <path d="M0 -1V1M-1 0H1" stroke="var(--line-strong)" />
      <polyline :points="halves.end" stroke="var(--control)" />
      <polyline :points="halves.start" stroke="var(--accent)" />
    </svg>
    <figcaption class="dim">
      <span>Last {{ REACH_MS }} ms</span><span>First {{ REACH_MS }} ms</span>
    </figcaption>
  </figure>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: 110px;
  border-radius: 6px;
  background: var(--well);
}
svg * {
  fill: none;
  vector-effect: non-scaling-stroke;
}
figcaption {
  display: flex;
  justify-content: space-around;
  margin-top: 2px;
  font-size: 11px;
}
</style>
