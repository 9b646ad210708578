<script setup lang="ts">
import { computed } from 'vue'
import { formatTickHz, levelTicks, timeTicks } from '../../../src-core/analysis/axis-labels.ts'
import { cssColour } from '../../../src-core/analysis/colour-map.ts'
import { frequencyTicks } from '../../../src-core/analysis/frequency-axis.ts'
import { legendOf } from '../../../src-core/analysis/tile-levels.ts'
import type { ViewMapping } from '../tools.ts'
import { useView } from '../view.ts'

const props = defineProps<{ mapping: ViewMapping; isDifference: boolean }>()
defineEmits<{ pointerdown: [event: PointerEvent] }>()

const view = useView()
const legend = computed(() => legendOf(view.levels, props.isDifference))
const gradient = computed(() => {
  const stops = [...legend.value.map.filter((_, step) => step % 15 === 0)].map(cssColour)
  return `linear-gradient(to top, ${stops.join()})`
})
</script>

<template>
  <div
    class="axis hz"
    role="group"
    aria-label="Frequency axis"
    @pointerdown="$emit('pointerdown', $event)"
  >
    <span
      v-for="hz in frequencyTicks(view.axis, mapping.height)"
      :key="hz"
      :style="{ top: `${mapping.yOf(hz)}px` }"
    >
      {{ formatTickHz(hz) }}
    </span>
  </div>
  <div
    class="axis time"
    role="group"
    aria-label="Time axis"
    @pointerdown="$emit('pointerdown', $event)"
  >
    <span
      v-for="{ timeS, label } in timeTicks(view.time.startS, view.time.endS, mapping.width)"
      :key="timeS"
      :style="{
        left: `${mapping.xOf(timeS)}px`,
        '--room': `${mapping.width - mapping.xOf(timeS) + 10}px`,
      }"
    >
      {{ label }}
    </span>
  </div>
  <div class="axis legend" role="group" aria-label="Level scale" :style="{ background: gradient }">
    <span
      v-for="level in levelTicks(legend, mapping.height)"
      :key="level"
      :style="{ bottom: `${(100 * (level - legend.lowDb)) / (legend.highDb - legend.lowDb)}%` }"
    >
      {{ level }}
    </span>
  </div>
  <div class="axis unit">{{ legend.unit }}</div>
</template>

<style scoped>
.axis {
  position: relative;
  color: var(--dim);
  font-size: 11px;
  white-space: nowrap;
}
span {
  position: absolute;
}
.hz,
.time {
  cursor: grab;
  contain: size layout;
}
.hz {
  grid-area: hz;
}
.hz span {
  right: 7px;
  translate: 0 -50%;
}
.time {
  grid-area: time;
}
.time span {
  top: 5px;
  /* The last label keeps clear of the legend's unit. */
  translate: min(-50%, var(--room) - 100%);
}
.hz span::after,
.time span::after {
  position: absolute;
  background: var(--line-strong);
  content: '';
}
.hz span::after {
  inset: 50% -7px auto auto;
  width: 4px;
  height: 1px;
}
.time span::after {
  inset: -5px auto auto max(50%, 100% - var(--room));
  width: 1px;
  height: 4px;
}
.legend {
  grid-area: legend;
  width: 7px;
  margin-left: 6px;
}
.legend span {
  left: 10px;
  translate: 0 50%;
}
.unit {
  grid-area: unit;
  padding: 7px 0 0 18px;
  font-size: 9px;
}
</style>
