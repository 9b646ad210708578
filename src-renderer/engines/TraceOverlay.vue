<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { clamp } from '../../src-core/quantity.ts'
import { firingOrder } from '../../src-core/rpm/engine-kind.ts'
import { TOP_RPM } from '../../src-core/rpm/limits.ts'
import { pullTrace, rpmAt, type Anchor, type RpmTrace } from '../../src-core/rpm/trace.ts'
import type { ViewMapping } from '../analyze/tools.ts'
import { useNotices } from '../shell/notices.ts'
import { useFrames } from '../ui/canvas.ts'
import { followPointer } from '../ui/gesture.ts'
import { useEngineModel } from './engine-model.ts'
import { useEngineTrace } from './engine-trace.ts'

const MULTIPLES = [1, 2, 3, 4]
const STEP_PX = 2
const PULL_PX = { usual: 90, short: 25 }

const props = defineProps<{ view: ViewMapping }>()

const tracing = useEngineTrace()
const model = useEngineModel()
const surface = useTemplateRef('surface')
const pulled = shallowRef<RpmTrace>()
const hoverS = ref<number>()
const playheadS = ref<number>()
const trace = computed(() => pulled.value ?? tracing.trace)
const order = computed(() => firingOrder(tracing.kind))

function yOf(rpm: number, multiple = 1): number {
  const { view } = props
  return clamp(
    view.yOf(Math.max(1, (multiple * order.value * rpm) / 60)),
    -view.height,
    2 * view.height,
  )
}

const lines = computed(() => {
  const [{ view }, shown] = [props, trace.value]
  if (!shown) return []
  const xs = Array.from({ length: Math.ceil(view.width / STEP_PX) + 1 }, (_, i) => i * STEP_PX)
  return MULTIPLES.map((multiple) =>
    xs.map((x) => `${x},${yOf(rpmAt(shown, view.secondsAt(x)), multiple).toFixed(1)}`).join(' '),
  )
})

const readout = computed(() => {
  const timeS = hoverS.value ?? playheadS.value
  if (!trace.value || timeS === undefined) return undefined
  const rpm = rpmAt(trace.value, timeS)
  return { x: props.view.xOf(timeS), y: yOf(rpm), text: `${Math.round(rpm)} rpm` }
})

/** The point under the pointer, were it on this order. */
function anchorAt({ clientX, clientY }: MouseEvent, onOrder: number): Anchor {
  const { left, top } = (surface.value as SVGElement).getBoundingClientRect()
  return {
    timeS: clamp(props.view.secondsAt(clientX - left), 0, tracing.seconds),
    rpm: clamp((60 * props.view.hzAt(clientY - top)) / onOrder, 1, TOP_RPM),
  }
}

function drag(start: PointerEvent, multiple: number): void {
  const before = tracing.trace
  if (start.button !== 0 || !before) return
  const grabbed = anchorAt(start, multiple * order.value)
  const secondsPerPx = props.view.secondsAt(1) - props.view.secondsAt(0)
  function move(event: PointerEvent): void {
    const rpm =
      rpmAt(before as RpmTrace, grabbed.timeS) +
      anchorAt(event, multiple * order.value).rpm -
      grabbed.rpm
    const reachS = secondsPerPx * (event.shiftKey ? PULL_PX.short : PULL_PX.usual)
    pulled.value = pullTrace(before as RpmTrace, { timeS: grabbed.timeS, rpm }, reachS)
    hoverS.value = grabbed.timeS
  }
  followPointer(start, move, () => {
    if (pulled.value && tracing.trace === before)
      tracing.change(pulled.value).catch(useNotices().fail)
    pulled.value = hoverS.value = undefined
  })
}

useFrames(() => (playheadS.value = model.playheadS()))
</script>

<template>
  <svg ref="surface" :width="view.width" :height="view.height" role="img" aria-label="RPM trace">
    <g v-for="[startS, endS] in trace?.unsure" :key="startS" class="unsure">
      <rect
        :x="view.xOf(startS)"
        :width="Math.max(1, view.xOf(endS) - view.xOf(startS))"
        :height="view.height"
      />
      <text v-if="view.xOf(endS) - view.xOf(startS) > 48" :x="view.xOf(startS) + 5" y="15">
        Unsure
      </text>
    </g>
    <g v-for="(points, index) in lines" :key="index">
      <polyline v-if="index === 0" class="halo" :points="points" />
      <polyline :class="index === 0 ? 'firing' : 'multiple'" :points="points" />
      <polyline
        class="grip"
        :points="points"
        @pointerdown.stop="drag($event, MULTIPLES[index])"
        @pointermove="pulled || (hoverS = anchorAt($event, 1).timeS)"
        @pointerleave="pulled || (hoverS = undefined)"
      />
    </g>
    <circle
      v-for="{ timeS, rpm } in tracing.anchors"
      :key="timeS"
      class="anchor"
      :cx="view.xOf(timeS)"
      :cy="yOf(rpm)"
      r="5"
    />
    <line
      v-if="playheadS !== undefined"
      class="playhead"
      :x1="view.xOf(playheadS)"
      :x2="view.xOf(playheadS)"
      :y2="view.height"
    />
    <g v-if="readout">
      <circle class="dot" :cx="readout.x" :cy="readout.y" r="3.5" />
      <text :x="clamp(readout.x, 36, view.width - 36)" :y="readout.y - 12" text-anchor="middle">
        {{ readout.text }}
      </text>
    </g>
    <rect
      v-if="tracing.pickedOrder"
      class="picker"
      :width="view.width"
      :height="view.height"
      @pointerdown.stop
      @click.stop="tracing.pin(anchorAt($event, tracing.pickedOrder))"
    />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
}
polyline {
  fill: none;
}
text {
  fill: var(--text);
  font-size: 11px;
  font-weight: 600;
  paint-order: stroke;
  stroke: var(--well);
  stroke-width: 3px;
}
.halo {
  stroke: rgb(0 0 0 / 55%);
  stroke-width: 3.5;
}
.firing {
  stroke: #6ff0ff;
  stroke-width: 1.5;
}
.multiple {
  opacity: 0.7;
  stroke: #6ff0ff;
  stroke-dasharray: 2 6;
}
.grip {
  cursor: ns-resize;
  pointer-events: stroke;
  stroke: transparent;
  stroke-width: 10;
}
.unsure rect {
  fill: rgb(226 229 235 / 22%);
}
.anchor,
.dot {
  fill: var(--text);
  stroke: var(--well);
  stroke-width: 1.5;
}
.playhead {
  stroke: var(--text);
}
.picker {
  cursor: crosshair;
  fill: transparent;
  pointer-events: all;
}
</style>
