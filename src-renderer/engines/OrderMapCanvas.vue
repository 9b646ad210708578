<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watchEffect } from 'vue'
import { levelsAt, paint, rpmSpan } from '../../src-core/models/map-edits.ts'
import { MODEL_FLOOR_DB } from '../../src-core/models/noise-bands.ts'
import type { OrderMap } from '../../src-core/models/order-map.ts'
import { clamp } from '../../src-core/quantity.ts'
import { sizedContext, useSize } from '../ui/canvas.ts'
import { followPointer, newGesture } from '../ui/gesture.ts'
import { AXES, drawMap, labelsOf, MAP_RANGE_DB, rowsOf, type MapView } from './draw-map.ts'

export type Brush = 'select' | 'paint' | 'raise' | 'lower' | 'erase'

const STEP_DB = 3

/** Of the map's width, either side of the pointer. */
const BRUSH_SHARE = 0.02

/** Each change recompiles the patch, so a stroke is sent no more often than this. */
const SEND_MS = 200

const props = defineProps<{ view: MapView; brush: Brush; levelDb: number; liveRpm?: number }>()
const emit = defineEmits<{ change: [map: OrderMap, gesture?: string] }>()
const selected = defineModel<number>('selected', { required: true })

const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
const draft = shallowRef<OrderMap>()
/** The pointer's or the keyboard's place; `share` runs across the map. */
const cursor = ref<{ share: number; column: number }>()
const shown = computed(() => ({ ...props.view, map: draft.value ?? props.view.map }))
const labels = computed(() => labelsOf(props.view))
const span = computed(() => rpmSpan(props.view.map))
const rpmOf = (share: number): number => span.value[0] + share * (span.value[1] - span.value[0])
const leftOf = (share: number): string =>
  `${AXES.left + clamp(share, 0, 1) * (size.value.width - AXES.left)}px`

function levelAt(view: MapView, column: number, rpm: number): number {
  return levelsAt(view.map.layers[view.layer], rowsOf(view), rpm)[column]
}

const readout = computed(() => {
  if (!cursor.value || cursor.value.column >= labels.value.length) return ''
  const [{ column }, rpm] = [cursor.value, rpmOf(cursor.value.share)]
  const levelDb = levelAt(shown.value, column, rpm)
  const name = props.view.part === 'orders' ? `Order ${labels.value[column]}` : labels.value[column]
  return `${name} at ${Math.round(rpm)} rpm: ${levelDb > MODEL_FLOOR_DB ? `${levelDb.toFixed(1)} dB` : 'silent'}`
})

/** Raising and lowering start from the map as it was, so that one stroke is one step. */
function stroke(
  map: OrderMap,
  column: number,
  from: number,
  to: number,
  before: MapView,
): OrderMap {
  const levels: Record<Brush, (rpm: number) => number> = {
    select: (rpm) => levelAt(before, column, rpm),
    paint: () => props.levelDb,
    raise: (rpm) => Math.max(MAP_RANGE_DB[0], levelAt(before, column, rpm)) + STEP_DB,
    lower: (rpm) => levelAt(before, column, rpm) - STEP_DB,
    erase: () => MODEL_FLOOR_DB,
  }
  const [fromRpm, toRpm] = [Math.min(from, to) - BRUSH_SHARE, Math.max(from, to) + BRUSH_SHARE].map(
    rpmOf,
  )
  return paint(map, {
    layer: before.layer,
    part: before.part,
    column,
    fromRpm,
    toRpm,
    levelDb: (_, rpm) => levels[props.brush](rpm),
  })
}

function placeOf({ clientX, clientY }: PointerEvent): { share: number; column: number } {
  const { left, top, width, height } = (canvas.value as HTMLCanvasElement).getBoundingClientRect()
  const count = labels.value.length
  return {
    share: clamp((clientX - left - AXES.left) / (width - AXES.left), 0, 1),
    column: clamp(Math.floor(count * (1 - (clientY - top) / (height - AXES.bottom))), 0, count - 1),
  }
}

function press(start: PointerEvent): void {
  if (start.button !== 0) return
  let last = placeOf(start)
  selected.value = last.column
  if (props.brush === 'select' || start.offsetX < AXES.left) return
  const [before, gesture, home] = [props.view, newGesture(), last.column]
  let sentAt = performance.now()
  function move(event: PointerEvent): void {
    const place = { ...placeOf(event), ...(!event.shiftKey && { column: home }) }
    for (
      let column = Math.min(last.column, place.column);
      column <= Math.max(last.column, place.column);
      column++
    ) {
      draft.value = stroke(draft.value ?? before.map, column, last.share, place.share, before)
    }
    cursor.value = last = place
    if (!draft.value || performance.now() - sentAt < SEND_MS) return
    emit('change', draft.value, gesture)
    sentAt = performance.now()
  }
  move(start)
  followPointer(start, move, () => {
    if (draft.value) emit('change', draft.value, gesture)
    draft.value = undefined
  })
}

function key(event: KeyboardEvent): void {
  const moves: Record<string, [number, number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    PageUp: [0, 1],
    PageDown: [0, -1],
    Enter: [0, 0],
  }
  if (!Object.hasOwn(moves, event.key)) return
  event.preventDefault()
  const [across, up] = moves[event.key]
  const share = clamp((cursor.value?.share ?? 0.5) + across * 2 * BRUSH_SHARE, 0, 1)
  const column = clamp(selected.value + up, 0, labels.value.length - 1)
  selected.value = column
  cursor.value = { share, column }
  if (event.key === 'Enter' && props.brush !== 'select')
    emit('change', stroke(props.view.map, column, share, share, props.view))
}

watchEffect(() => {
  if (canvas.value && size.value.width > 0)
    drawMap(sizedContext(canvas.value, size.value), shown.value, size.value, selected.value)
})
</script>

<template>
  <div class="frame">
    <canvas
      ref="canvas"
      role="application"
      tabindex="0"
      aria-label="Order map. Left and Right move, Page Up and Page Down choose a row, and Enter paints."
      @pointerdown="press"
      @pointermove="draft || (cursor = placeOf($event))"
      @pointerleave="cursor = undefined"
      @keydown="key"
    />
    <div
      v-if="cursor"
      class="line"
      :style="{ left: leftOf(cursor.share), bottom: `${AXES.bottom}px` }"
    />
    <div
      v-if="liveRpm"
      class="line live"
      :style="{
        left: leftOf((liveRpm - span[0]) / (span[1] - span[0])),
        bottom: `${AXES.bottom}px`,
      }"
    />
    <output v-if="readout" class="tag">{{ readout }}</output>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: crosshair;
  touch-action: none;
}
.line {
  position: absolute;
  top: 0;
  border-left: 1px solid rgb(226 229 235 / 40%);
  pointer-events: none;
}
.live {
  border-left: 2px solid var(--control);
}
output {
  position: absolute;
  top: 8px;
  right: 8px;
  color: var(--text);
  pointer-events: none;
}
</style>
