<script setup lang="ts">
import { computed } from 'vue'
import { decayS, peakLevelDb, type Timbre } from '../../src-core/music/timbre.ts'
import { clamp, linearTicks } from '../../src-core/quantity.ts'

const [WIDTH, HEIGHT, LEFT, BOTTOM] = [264, 120, 26, 14]
const FLOOR_DB = -90

const props = defineProps<{ timbre: Timbre; marked?: number }>()

const spanS = computed(() => {
  const [strongest] = props.timbre.partials.toSorted((a, b) => peakLevelDb(b) - peakLevelDb(a))
  const endS = strongest ? decayS(props.timbre, strongest) : 1
  return endS < 30 ? endS : props.timbre.timesS[props.timbre.timesS.length - 1]
})
const xOf = (timeS: number): number => LEFT + ((WIDTH - LEFT - 8) * timeS) / spanS.value
const yOf = (levelDb: number): number => 5 + ((HEIGHT - BOTTOM - 5) * levelDb) / FLOOR_DB

/** Past the last time, each carries on as the engine does. */
const lines = computed(() => {
  const { timesS, partials } = props.timbre
  const [beforeS, lastS] = timesS.slice(-2)
  return partials.map(({ levelsDb }) => {
    const [beforeDb, lastDb] = levelsDb.slice(-2)
    const extraS = clamp(spanS.value - lastS, 0, Infinity)
    const endDb = lastDb + (Math.min(0, lastDb - beforeDb) * extraS) / (lastS - beforeS)
    const points = levelsDb.map((levelDb, i) => `${xOf(timesS[i])},${yOf(levelDb)}`)
    return [...points, `${xOf(lastS + extraS)},${yOf(endDb)}`].join(' ')
  })
})
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" role="img" aria-label="Each partial’s level in time">
    <text v-for="db in [0, -30, -60]" :key="db" :x="LEFT - 4" :y="yOf(db) + 3" text-anchor="end">
      {{ db || '0 dB' }}
    </text>
    <text
      v-for="at in linearTicks(0, spanS, 5)"
      :key="at"
      :x="xOf(at)"
      :y="HEIGHT - 3"
      text-anchor="middle"
    >
      {{ at }} s
    </text>
    <svg :width="WIDTH" :height="HEIGHT - BOTTOM">
      <polyline
        v-for="(points, index) in lines"
        :key="index"
        :points="points"
        :class="{ marked: index === (marked ?? 0) }"
      />
    </svg>
  </svg>
</template>

<style scoped>
svg[role] {
  flex: none;
  border-radius: 6px;
  background: var(--well);
}
text {
  fill: var(--dim);
  font-size: 9px;
}
polyline {
  fill: none;
  stroke: var(--control);
  stroke-opacity: 0.45;
}
.marked {
  stroke: var(--accent);
  stroke-opacity: 1;
  stroke-width: 1.6;
}
</style>
