<script setup lang="ts">
import { computed, useTemplateRef, watchEffect } from 'vue'
import { formatNumber } from '../../../src-core/quantity.ts'
import type { DerivedDrive } from '../../../src-core/vehicle/derive.ts'
import type { DrivePoint, Stretch } from '../../../src-core/vehicle/drive-edits.ts'
import { driveDurationS, signalsAt } from '../../../src-core/vehicle/drive.ts'
import { rangeOf } from '../../../src-core/vehicle/rows.ts'
import { INPUTS, type InputName } from '../../../src-core/vehicle/signals.ts'
import { sizedContext, useSize } from '../../ui/canvas.ts'
import { AXIS_PX, drawLanes, GUTTER_PX, layOutLanes, valueAtY, type Lane } from './lanes.ts'

const props = defineProps<{
  content: DerivedDrive
  view?: Stretch
  positionS?: number
  selected?: Stretch
}>()
const emit = defineEmits<{
  /** `locate` keeps the lane's scale as it was at the press. */
  press: [event: PointerEvent, name: InputName, locate: (event: MouseEvent) => DrivePoint]
  zoom: [factor: number, aroundS: number, panShare: number]
}>()

const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
const lanes = computed(() => layOutLanes(props.content, size.value.height))
const shown = computed<Stretch>(() => props.view ?? [0, driveDurationS(props.content.drive) || 1])
const now = computed(() =>
  props.positionS === undefined ? undefined : signalsAt(props.content.drive, props.positionS),
)

function percentAt(seconds: number): string {
  return `${(100 * (seconds - shown.value[0])) / (shown.value[1] - shown.value[0])}%`
}

function locate({ clientX, clientY }: MouseEvent, lane: Lane): DrivePoint {
  const { left, top, width } = (canvas.value as HTMLElement).getBoundingClientRect()
  const [fromS, toS] = shown.value
  return {
    seconds: fromS + ((toS - fromS) * (clientX - left - GUTTER_PX)) / (width - GUTTER_PX),
    value: valueAtY(lane, clientY - top),
  }
}

function press(event: PointerEvent): void {
  const lane = lanes.value.findLast(({ top }) => top <= event.offsetY)
  if (lane && event.button === 0) emit('press', event, lane.name, (at) => locate(at, lane))
}

function wheel(event: WheelEvent): void {
  const [pan, zoom] = event.shiftKey
    ? [event.deltaX + event.deltaY, 0]
    : [event.deltaX, event.deltaY]
  emit('zoom', 2 ** (zoom / 300), locate(event, lanes.value[0]).seconds, pan / size.value.width)
}

function caption({ name, values }: Lane): string {
  const figures = now.value ? [now.value[name] ?? 0] : rangeOf(values)
  return `${figures.map((value) => formatNumber(Number(value.toFixed(1)))).join(' to ')} ${INPUTS[name].unit}`
}

watchEffect(() => {
  if (canvas.value && size.value.width > 0)
    drawLanes(
      sizedContext(canvas.value, size.value),
      size.value,
      lanes.value,
      props.content.drive.timeS,
      shown.value,
    )
})
</script>

<template>
  <figure aria-label="Drive chart">
    <canvas ref="canvas" @pointerdown="press" @wheel.prevent="wheel" />
    <div class="over" :style="{ left: `${GUTTER_PX}px`, bottom: `${AXIS_PX}px` }">
      <div
        v-if="selected"
        class="stretch"
        :style="{ left: percentAt(selected[0]), right: `calc(100% - ${percentAt(selected[1])})` }"
      />
      <div
        v-if="positionS !== undefined"
        class="playhead"
        :style="{ left: percentAt(positionS) }"
      />
      <p
        v-for="lane in lanes"
        :key="lane.name"
        :data-lane="lane.name"
        :style="{ top: `${lane.top + 2}px` }"
      >
        {{ INPUTS[lane.name].label }} <span class="dim">{{ caption(lane) }}</span>
        <span v-if="lane.isDerived" class="derived">derived</span>
      </p>
    </div>
  </figure>
</template>

<style scoped>
figure {
  position: relative;
  min-height: 0;
  background: var(--well);
  user-select: none;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  touch-action: none;
}
.over {
  position: absolute;
  top: 0;
  right: 0;
  overflow: hidden;
  pointer-events: none;
}
.over > * {
  position: absolute;
}
p {
  left: 6px;
  display: flex;
  gap: 8px;
  font-size: 11px;
}
.derived {
  color: var(--control);
}
.stretch {
  height: 100%;
  border-inline: 1px solid var(--dim);
  background: rgb(255 255 255 / 7%);
}
.playhead {
  width: 1px;
  height: 100%;
  background: var(--text);
}
</style>
