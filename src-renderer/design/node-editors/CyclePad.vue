<script setup lang="ts">
import { computed, ref } from 'vue'
import { clamp, formatNumber } from '../../../src-core/quantity.ts'
import { drawStroke, type CyclePoint } from '../../../src-core/tables/cycle-edits.ts'
import type { Cycle } from '../../../src-core/tables/cycle.ts'
import { followPointer, newGesture } from '../../ui/gesture.ts'

/** The picture reaches a little past full scale, so that a flat top shows. */
const REACH = 1.1
const KEY_STEP = 0.05

const props = defineProps<{ cycle: Cycle; stepped: boolean }>()
const emit = defineEmits<{ change: [cycle: Cycle, gesture?: string] }>()

const length = computed(() => props.cycle.samples.length)
const cursorTurn = ref(0.25)
const cursor = computed(() => Math.floor(cursorTurn.value * length.value))

const path = computed(() => {
  const { samples } = props.cycle
  const lines = [...samples, samples[0]].map((sample, i) =>
    props.stepped ? `H${i}V${-sample}` : `L${i} ${-sample}`,
  )
  return `M0 ${-samples[0]}${lines.join('')}`
})

function draw(start: PointerEvent): void {
  const box = (start.currentTarget as Element).getBoundingClientRect()
  const pointAt = ({ clientX, clientY }: PointerEvent): CyclePoint => [
    clamp(Math.round(((clientX - box.left) / box.width) * length.value), 0, length.value - 1),
    REACH * (1 - (2 * (clientY - box.top)) / box.height),
  ]
  const gesture = newGesture()
  let last = pointAt(start)
  let { cycle } = props
  function strokeTo(event: PointerEvent): void {
    const point = pointAt(event)
    cycle = drawStroke(cycle, last, point)
    last = point
    emit('change', cycle, gesture)
  }
  strokeTo(start)
  followPointer(start, strokeTo)
}

function move(entries: number): void {
  cursorTurn.value = ((cursor.value + entries + length.value) % length.value) / length.value
}

function nudge(by: number): void {
  const point: CyclePoint = [cursor.value, props.cycle.samples[cursor.value] + by]
  emit('change', drawStroke(props.cycle, point, point))
}
</script>

<template>
  <svg
    role="slider"
    tabindex="0"
    aria-label="Wave: drag to draw, or use the arrow keys"
    aria-valuemin="-1"
    aria-valuemax="1"
    :aria-valuenow="cycle.samples[cursor]"
    :aria-valuetext="`Entry ${cursor + 1} of ${length}: ${formatNumber(cycle.samples[cursor])}`"
    :viewBox="`0 ${-REACH} ${length} ${2 * REACH}`"
    preserveAspectRatio="none"
    @pointerdown.left="draw"
    @keydown.left.prevent.stop="move(-1)"
    @keydown.right.prevent.stop="move(1)"
    @keydown.up.prevent.stop="nudge(KEY_STEP)"
    @keydown.down.prevent.stop="nudge(-KEY_STEP)"
  >
    <path class="grid" :d="`M0 0H${length}M0 1H${length}M0 -1H${length}M${length / 2} -1V1`" />
    <path class="area" :d="`${path}V0H0Z`" />
    <path class="wave" :d="path" />
    <path class="cursor" :d="`M${cursor} -1V1`" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 100%;
  height: 140px;
  border-radius: 6px;
  background: var(--well);
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
path {
  fill: none;
  vector-effect: non-scaling-stroke;
}
.grid {
  stroke: var(--line);
}
.area {
  fill: var(--accent-wash);
}
.wave {
  stroke: var(--accent);
  stroke-width: 1.5;
}
svg:focus-visible .cursor {
  stroke: var(--text);
}
</style>
