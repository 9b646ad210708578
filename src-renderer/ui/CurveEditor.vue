<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import {
  evaluateCurve,
  insertPoint,
  movePoint,
  removePoint,
  type Curve,
} from '../../src-core/patch/curve.ts'
import { clamp, formatNumber, positionOf, valueAt, type Quantity } from '../../src-core/quantity.ts'
import { followPointer, newGesture } from './gesture.ts'
import UiButton from './UiButton.vue'
import UiNumber from './UiNumber.vue'
import UiSelect from './UiSelect.vue'

const [WIDTH, HEIGHT, MARGIN, SEGMENTS] = [256, 112, 8, 64]
/** Under the plot, for the ends of its x axis. */
const FOOT = 13
const SHAPES = { linear: 'Straight', exponential: 'Exponential', square: 'Squared' }
const FINE = 0.1
const GRID = [0.25, 0.5, 0.75]
const KEY_STEPS: Partial<Record<string, [across: number, up: number]>> = {
  ArrowLeft: [-0.02, 0],
  ArrowRight: [0.02, 0],
  ArrowUp: [0, 0.02],
  ArrowDown: [0, -0.02],
}

const props = defineProps<{
  label: string
  curve: Curve
  /** What the plot spans. */
  x: Quantity
  y: Quantity
  /** What may be typed, where that is more than the plot spans. */
  limits?: { x: Quantity; y: Quantity }
  liveX?: number
}>()
const emit = defineEmits<{ change: [curve: Curve, gesture?: string] }>()

const plot = useTemplateRef('plot')
const chosen = ref(0)
let keyGesture = newGesture()
/** The axes hold still during a drag. */
const frozen = ref<{ x: Quantity; y: Quantity }>()
const axes = computed(() => frozen.value ?? { x: props.x, y: props.y })
const index = computed(() => Math.min(chosen.value, props.curve.points.length - 1))
const point = computed(() => props.curve.points[index.value])

const left = (x: number): number => MARGIN + positionOf(x, axes.value.x) * (WIDTH - 2 * MARGIN)
const top = (y: number): number =>
  HEIGHT - MARGIN - positionOf(y, axes.value.y) * (HEIGHT - 2 * MARGIN)

const line = computed(() => {
  const even = Array.from({ length: SEGMENTS + 1 }, (_, i) => valueAt(i / SEGMENTS, axes.value.x))
  const xs = [...even, ...props.curve.points.map(([x]) => x)].sort((a, b) => a - b)
  return xs.map((x) => `${left(x)},${top(evaluateCurve(props.curve, x))}`).join(' ')
})

function pointAt({ clientX, clientY }: MouseEvent): [number, number] {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    plot.value?.getScreenCTM()?.inverse(),
  )
  return [
    valueAt((x - MARGIN) / (WIDTH - 2 * MARGIN), axes.value.x),
    valueAt((HEIGHT - MARGIN - y) / (HEIGHT - 2 * MARGIN), axes.value.y),
  ]
}

/** A drag is relative, so that a stray click never makes the sound jump. */
function drag(start: PointerEvent, dragged: number): void {
  const gesture = newGesture()
  chosen.value = dragged
  frozen.value = axes.value
  const scale = WIDTH / (plot.value?.getBoundingClientRect().width ?? WIDTH)
  const from = props.curve.points[dragged]
  let [last, across, up] = [start, 0, 0]
  followPointer(
    start,
    (event) => {
      const speed = scale * (event.shiftKey ? FINE : 1)
      across += (speed * (event.clientX - last.clientX)) / (WIDTH - 2 * MARGIN)
      up += (speed * (last.clientY - event.clientY)) / (HEIGHT - 2 * MARGIN)
      last = event
      emit('change', movePoint(props.curve, dragged, stepped(from, across, up)), gesture)
    },
    () => (frozen.value = undefined),
  )
}

/** Moves by shares of the plot. Past its top or bottom the value goes on, as far as the limits. */
function stepped([x, y]: [number, number], across: number, up: number): [number, number] {
  const { min, max } = props.limits?.y ?? props.y
  const share = positionOf(y, axes.value.y) + up
  const { min: low, max: high, scale } = axes.value.y
  const beyond = scale === 'log' ? low * (high / low) ** share : low + (high - low) * share
  const value =
    share < 0 || share > 1 ? Number(beyond.toPrecision(3)) : valueAt(share, axes.value.y)
  return [
    across === 0 ? x : valueAt(positionOf(x, axes.value.x) + across, axes.value.x),
    up === 0 ? y : clamp(value, min, max),
  ]
}

/** The plain arrows drive the vehicle. */
function nudge(event: KeyboardEvent, nudged: number): void {
  const step = KEY_STEPS[event.key]
  if (!step) return
  event.preventDefault()
  if (!event.repeat) keyGesture = newGesture()
  emit(
    'change',
    movePoint(props.curve, nudged, stepped(props.curve.points[nudged], ...step)),
    keyGesture,
  )
}

function add(added: [number, number]): void {
  const curve = insertPoint(props.curve, added)
  chosen.value = curve.points.indexOf(added)
  emit('change', curve)
}

function addAfterChosen(): void {
  const neighbour = props.curve.points[index.value + 1] ??
    props.curve.points[index.value - 1] ?? [props.x.max]
  const x = (point.value[0] + neighbour[0]) / 2
  add([x, evaluateCurve(props.curve, x)])
}
</script>

<template>
  <div class="editor" role="group" :aria-label="`${label} curve`">
    <svg
      ref="plot"
      :viewBox="`0 0 ${WIDTH} ${HEIGHT + FOOT}`"
      @dblclick.self="add(pointAt($event))"
    >
      <rect :width="WIDTH" :height="HEIGHT" rx="6" />
      <path
        v-for="share in GRID"
        :key="share"
        class="grid"
        :d="`M${MARGIN + share * (WIDTH - 2 * MARGIN)} 0V${HEIGHT}M0 ${MARGIN + share * (HEIGHT - 2 * MARGIN)}H${WIDTH}`"
      />
      <polyline :points="line" />
      <text class="inside" :x="2 * MARGIN" :y="HEIGHT - 4">
        {{ formatNumber(axes.y.min) }} {{ y.unit }}
      </text>
      <text class="inside" :x="2 * MARGIN" :y="11">
        {{ formatNumber(axes.y.max) }} {{ y.unit }}
      </text>
      <text :x="4" :y="HEIGHT + FOOT - 2">{{ formatNumber(axes.x.min) }} {{ x.unit }}</text>
      <text :x="WIDTH - 4" :y="HEIGHT + FOOT - 2" text-anchor="end">
        {{ formatNumber(axes.x.max) }} {{ x.unit }}
      </text>
      <circle
        v-for="([px, py], at) in curve.points"
        :key="at"
        class="point"
        :class="{ chosen: at === index }"
        :cx="left(px)"
        :cy="top(py)"
        r="4.5"
        tabindex="0"
        role="button"
        :aria-label="`Point ${at + 1}`"
        @focus="chosen = at"
        @pointerdown="drag($event, at)"
        @dblclick="emit('change', removePoint(curve, at))"
        @keydown.shift.exact="nudge($event, at)"
        @keydown.delete.exact.prevent="emit('change', removePoint(curve, at))"
      />
      <circle
        v-if="liveX !== undefined"
        class="live"
        :cx="left(liveX)"
        :cy="top(evaluateCurve(curve, liveX))"
        r="3"
      />
    </svg>
    <div class="row">
      <span class="dim">Point {{ index + 1 }}</span>
      <span class="spacer" />
      <UiNumber
        :label="`${label} point input`"
        :value="point[0]"
        :unit="(limits?.x ?? x).unit"
        :min="(limits?.x ?? x).min"
        :max="(limits?.x ?? x).max"
        @change="emit('change', movePoint(curve, index, [$event, point[1]]))"
      />
      <UiNumber
        :label="`${label} point output`"
        :value="point[1]"
        :unit="(limits?.y ?? y).unit"
        :min="(limits?.y ?? y).min"
        :max="(limits?.y ?? y).max"
        @change="emit('change', movePoint(curve, index, [point[0], $event]))"
      />
    </div>
    <div class="row">
      <slot />
      <UiSelect
        :label="`${label} curve shape`"
        hide-label
        :choices="SHAPES"
        :model-value="curve.shape"
        @update:model-value="emit('change', { ...curve, shape: $event })"
      />
      <span class="spacer" />
      <UiButton label="Add a point" :icon="Plus" icon-only @click="addAfterChosen" />
      <UiButton
        label="Remove the point"
        :icon="Trash2"
        icon-only
        :disabled="curve.points.length < 2"
        @click="emit('change', removePoint(curve, index))"
      />
    </div>
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}
svg {
  touch-action: none;
  user-select: none;
}
rect {
  fill: var(--well);
  pointer-events: none;
}
.inside {
  paint-order: stroke;
  stroke: var(--well);
  stroke-width: 3;
}
text {
  fill: var(--dim);
  font-size: 9px;
  pointer-events: none;
}
.grid {
  stroke: var(--line);
  stroke-width: 0.5;
  pointer-events: none;
}
polyline {
  fill: none;
  stroke: var(--control);
  stroke-width: 1.5;
  pointer-events: none;
}
.point {
  fill: var(--well);
  stroke: var(--control);
  stroke-width: 1.5;
  cursor: grab;
}
.chosen {
  stroke: var(--text);
}
.live {
  fill: var(--accent);
  pointer-events: none;
}
.row {
  display: flex;
  align-items: center;
  gap: 4px;
  font-size: 12px;
}
</style>
