<script setup lang="ts">
import { computed, useTemplateRef, watch, watchPostEffect } from 'vue'
import { hzAtPosition, positionOfHz } from '../../../src-core/analysis/frequency-axis.ts'
import { drawWaveform, peakOfTile, waveformTop } from '../../../src-core/analysis/waveform.ts'
import { sizedContext, useSize } from '../../ui/canvas.ts'
import { useRecordings } from '../recordings.ts'
import { useSelection } from '../selection.ts'
import { TOOLS, type ViewMapping } from '../tools.ts'
import { useView } from '../view.ts'
import { moveCursorByKey } from './cursor-keys.ts'
import CursorReadout from './CursorReadout.vue'
import { drawLevels, drawSlots, levelAt } from './draw-tiles.ts'
import { useGestures } from './gestures.ts'
import type { Pane } from './panes.ts'
import PaneAxes from './PaneAxes.vue'
import PaneMarks from './PaneMarks.vue'
import RegionMarks from './RegionMarks.vue'
import { useSlots } from './tile-slots.ts'

const props = defineProps<{ pane: Pane; isFirst: boolean }>()

const view = useView()
const selection = useSelection()
const recordings = useRecordings()
const [plot, wave] = [useTemplateRef('plot'), useTemplateRef('wave')]
const [size, waveSize] = [useSize(plot), useSize(wave)]
const slots = useSlots(() => props.pane, size)
const isBusy = computed(() => slots.value.length === 0 || slots.value.some(({ own }) => !own))
const isDraft = computed(() => slots.value.some(({ own }) => own?.request.isDraft))
// Single cycles are scaled to themselves, unless another sound is there to be compared.
const top = computed(() => {
  const tiles = slots.value.flatMap(({ own }) => (own?.tiles[0].samples ? [own.tiles[0]] : []))
  const isClose = tiles.length > 0 && props.pane.letter === ''
  return waveformTop(isClose ? Math.max(...tiles.map(peakOfTile)) : view.peak)
})
const overlay = computed(
  () => props.isFirst && recordings.sound && TOOLS.find(({ id }) => id === selection.tool)?.overlay,
)

const mapping = computed((): ViewMapping => {
  const [{ width, height }, { startS, endS }, axis] = [size.value, view.time, view.axis]
  return {
    width,
    height,
    xOf: (timeS) => ((timeS - startS) / (endS - startS)) * width,
    secondsAt: (x) => startS + (x / width) * (endS - startS),
    yOf: (hz) => (1 - positionOfHz(hz, axis)) * height,
    hzAt: (y) => hzAtPosition(1 - y / height, axis),
  }
})
const gestures = useGestures(
  () => plot.value,
  () => mapping.value,
)

watchPostEffect(() => {
  if (!plot.value || size.value.width === 0) return
  const context = sizedContext(plot.value, size.value)
  drawSlots(context, mapping.value, slots.value, (tile) =>
    drawLevels(context, mapping.value, tile, view.levels),
  )
})
watchPostEffect(() => {
  if (!wave.value || props.pane.isDifference || waveSize.value.width === 0) return
  const context = sizedContext(wave.value, waveSize.value)
  const frame = {
    ...mapping.value,
    ...waveSize.value,
    top: top.value,
    pixelRatio: devicePixelRatio,
  }
  const latest = slots.value.map((slot) => ({ ...slot, standIns: slot.standIns.slice(-2) }))
  drawSlots(context, frame, latest, ({ request, tiles }) =>
    drawWaveform(context, request, tiles[0], frame),
  )
})
watch(
  isBusy,
  () => !isBusy.value && props.pane.isPreview && recordings.preview?.drawn.resolve(undefined),
)
</script>

<template>
  <section
    class="pane"
    :class="{ difference: pane.isDifference, tall: view.hasTallWaveform }"
    :aria-label="`View of ${pane.title}`"
    @wheel.prevent="gestures.wheel"
  >
    <CursorReadout :pane="pane" :level-db="view.cursor && levelAt(slots, view.cursor)" />
    <small
      v-if="!pane.isDifference"
      class="top dim"
      title="The sample value at the waveform’s edges"
    >
      ±{{ top < 0.01 ? top.toExponential(1) : Number(top.toPrecision(3)) }}
    </small>
    <div v-if="!pane.isDifference" class="wave">
      <canvas
        ref="wave"
        role="img"
        :aria-label="`Waveform of ${pane.title}`"
        @pointerdown="gestures.press($event, false)"
        @pointermove="gestures.hover($event, false)"
      />
      <RegionMarks v-if="isFirst" :mapping="mapping" :height="waveSize.height" />
      <PaneMarks :mapping="mapping" />
    </div>
    <div class="plot">
      <canvas
        ref="plot"
        role="img"
        tabindex="0"
        :aria-label="`Spectrogram of ${pane.title}`"
        :aria-busy="isBusy"
        :data-draft="isDraft || undefined"
        @pointerdown="gestures.press($event, true)"
        @pointermove="gestures.hover($event, true)"
        @keydown="moveCursorByKey($event, mapping)"
      />
      <PaneMarks :mapping="mapping" has-hz />
      <div v-if="overlay && size.width > 0" class="overlay">
        <component :is="overlay" :view="mapping" />
      </div>
    </div>
    <PaneAxes :mapping="mapping" :is-difference="pane.isDifference" @pointerdown="gestures.pan" />
  </section>
</template>

<style scoped>
.pane {
  display: grid;
  grid-template:
    'readout readout readout' auto
    'top wave .' minmax(0, 1fr)
    '. . .' 4px
    'hz plot legend' minmax(0, 6fr)
    '. time unit' 22px / 54px minmax(0, 1fr) 46px;
  min-width: 0;
  min-height: 0;
  user-select: none;
}
.top {
  grid-area: top;
  place-self: center end;
  padding-right: 7px;
  font-size: 11px;
}
.wave,
.plot {
  position: relative;
  grid-area: plot;
  overflow: hidden;
  background: var(--well);
  contain: strict;
}
.wave {
  grid-area: wave;
}
.tall {
  grid-template-rows: auto minmax(0, 3fr) 4px minmax(0, 2fr) 22px;
}
.difference {
  grid-template-rows: auto 0 4px minmax(0, 1fr) 22px;
}
canvas,
.overlay {
  position: absolute;
  width: 100%;
  height: 100%;
}
canvas {
  cursor: crosshair;
  touch-action: none;
}
.overlay {
  pointer-events: none;
}
</style>
