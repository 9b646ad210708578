<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import { NOISE_CENTRES_HZ, NOISE_EDGES_HZ } from '../../src-core/models/noise-bands.ts'
import {
  PARTIAL_FIELDS,
  type BankPartial,
  type PartialBank,
} from '../../src-core/nodes/partials.ts'
import { formatHz, positionOf, valueAt, type Quantity } from '../../src-core/quantity.ts'
import { useSize } from '../ui/canvas.ts'
import { followPointer, newGesture } from '../ui/gesture.ts'

const HEIGHT = 150
const RANGE_DB = 90
const REACH_PX = 12
const HZ = PARTIAL_FIELDS.hz

const props = defineProps<{ bank: PartialBank; paintsNoise: boolean }>()
const picked = defineModel<number | undefined>('picked')
const emit = defineEmits<{
  move: [index: number, fields: Partial<BankPartial>, gesture: string]
  add: [hz: number, levelDb: number]
  paint: [noiseDb: number[], gesture: string]
}>()

const svg = useTemplateRef('svg')
const size = useSize(svg)

/** The scale holds still under a drag. */
const heldLevels = shallowRef<Quantity>()
const levels = computed((): Quantity => {
  const loudest = Math.max(-50, ...props.bank.noiseDb, ...props.bank.partials.map((p) => p.levelDb))
  const max = Math.min(10, 10 * Math.ceil(loudest / 10 + 0.5))
  return heldLevels.value ?? { min: max - RANGE_DB, max, unit: 'dB' }
})

const xOf = (hz: number): number => positionOf(hz, HZ) * size.value.width
const yOf = (levelDb: number): number => (1 - positionOf(levelDb, levels.value)) * HEIGHT

const noisePath = computed(() => {
  const steps = props.bank.noiseDb.map((db, band) => `V${yOf(db)}H${xOf(NOISE_EDGES_HZ[band + 1])}`)
  return `M${xOf(NOISE_EDGES_HZ[0])} ${HEIGHT}${steps.join('')}V${HEIGHT}`
})

function pointOf({ clientX, clientY }: MouseEvent): {
  x: number
  y: number
  hz: number
  levelDb: number
} {
  const { left, top } = (svg.value as Element).getBoundingClientRect()
  const [x, y] = [clientX - left, clientY - top]
  return {
    x,
    y,
    hz: valueAt(x / size.value.width, HZ),
    levelDb: valueAt(1 - y / HEIGHT, levels.value),
  }
}

function nearest(distances: number[]): number {
  return distances.indexOf(Math.min(...distances))
}

function paint(start: PointerEvent, gesture: string): (event: PointerEvent) => void {
  const bandAt = (x: number): number => nearest(NOISE_CENTRES_HZ.map((hz) => Math.abs(xOf(hz) - x)))
  let last = bandAt(pointOf(start).x)
  function move(event: PointerEvent): void {
    const { x, levelDb } = pointOf(event)
    const band = bandAt(x)
    const from = last === band ? band : last + Math.sign(band - last)
    const painted = [...props.bank.noiseDb].fill(
      levelDb,
      Math.min(from, band),
      Math.max(from, band) + 1,
    )
    emit('paint', painted, gesture)
    last = band
  }
  move(start)
  return move
}

function grab(start: PointerEvent, gesture: string): (event: PointerEvent) => void {
  const { x, y } = pointOf(start)
  const distances = props.bank.partials.map((p) => Math.hypot(xOf(p.hz) - x, yOf(p.levelDb) - y))
  const index = distances[nearest(distances)] < REACH_PX ? nearest(distances) : undefined
  picked.value = index
  return (event) => {
    const { hz, levelDb } = pointOf(event)
    if (index !== undefined) emit('move', index, event.shiftKey ? { hz } : { levelDb }, gesture)
  }
}

function drag(start: PointerEvent): void {
  if (start.button !== 0) return
  heldLevels.value = levels.value
  const move = (props.paintsNoise ? paint : grab)(start, newGesture())
  followPointer(start, move, () => (heldLevels.value = undefined))
}

function add(event: MouseEvent): void {
  const { hz, levelDb } = pointOf(event)
  if (!props.paintsNoise && picked.value === undefined) emit('add', hz, levelDb)
}
</script>

<template>
  <svg
    ref="svg"
    role="img"
    aria-label="Partials and noise against frequency"
    :height="HEIGHT"
    :class="{ paints: paintsNoise }"
    @pointerdown="drag"
    @dblclick="add"
  >
    <path v-for="hz in [100, 1000, 10_000]" :key="hz" class="grid" :d="`M${xOf(hz)} 0V${HEIGHT}`" />
    <path class="noise" :d="noisePath" />
    <g
      v-for="({ hz, levelDb, muted }, index) in bank.partials"
      :key="index"
      class="partial"
      :class="{ muted, picked: index === picked }"
    >
      <path :d="`M${xOf(hz)} ${HEIGHT}V${yOf(levelDb)}`" />
      <circle :cx="xOf(hz)" :cy="yOf(levelDb)" :r="index === picked ? 3.5 : 2" />
    </g>
    <text v-for="hz in [100, 1000, 10_000]" :key="hz" :x="xOf(hz) - 3" y="11" text-anchor="end">
      {{ formatHz(hz) }}
    </text>
    <text v-for="step in [10, 40, 70]" :key="step" x="3" :y="yOf(levels.max - step) + 3">
      {{ levels.max - step }} dB
    </text>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  border-radius: 6px;
  background: var(--well);
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
.grid {
  stroke: var(--line);
}
.noise {
  fill: var(--control);
  fill-opacity: 0.2;
  stroke: var(--control);
}
.partial {
  fill: var(--accent);
  stroke: var(--accent);
}
.muted {
  fill: var(--line-strong);
  stroke: var(--line-strong);
}
.picked {
  fill: var(--text);
  stroke: var(--text);
}
.paints .partial,
svg:not(.paints) .noise {
  opacity: 0.5;
}
text {
  fill: var(--dim);
  font-size: 10px;
}
</style>
