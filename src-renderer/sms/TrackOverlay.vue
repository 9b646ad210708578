<script setup lang="ts">
import { computed, onBeforeUnmount, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { lineTouches } from '../../src-core/sms/track-lines.ts'
import { useSelection } from '../analyze/selection.ts'
import type { ViewMapping } from '../analyze/tools.ts'
import { sizedContext, themeColour, useFrames } from '../ui/canvas.ts'
import { followPointer } from '../ui/gesture.ts'
import { useAudition } from './audition.ts'
import { pathOfTracks, trackAt } from './draw-tracks.ts'
import { useSpectralModel } from './spectral-model.ts'

const CLICK_PX = 3
const TRACK_COLOUR = '#5fe3ff'

const props = defineProps<{ view: ViewMapping }>()
const model = useSpectralModel()
const selection = useSelection()
const audition = useAudition()
const canvas = useTemplateRef('canvas')
const playheadX = ref<number>()

const kept = computed(() =>
  [...(model.analysis?.lines.levelsDb.keys() ?? [])].filter((track) => !model.deleted.has(track)),
)

watchEffect(() => {
  if (!canvas.value) return
  const { view } = props
  const context = sizedContext(canvas.value, view)
  context.clearRect(0, 0, view.width, view.height)
  if (!model.analysis) return
  const { lines } = model.analysis
  const groups = Map.groupBy(
    kept.value,
    (track) => Number(model.muted.has(track)) + 2 * Number(model.selected.has(track)),
  )
  for (const [kind, tracks] of [...groups].sort(([a], [b]) => a - b)) {
    const [isMuted, isSelected] = [kind % 2 === 1, kind >= 2]
    const path = pathOfTracks(lines, tracks, view)
    // A dark edge keeps a line visible on the brightest ridge.
    const strokes = [themeColour('well'), themeColour(isSelected ? 'text' : 'dim')]
    if (kind === 0) strokes[1] = TRACK_COLOUR
    strokes.forEach((strokeStyle, layer) => {
      const lineWidth = (isSelected ? 2.5 : 1) + (layer === 0 ? 1.5 : 0)
      Object.assign(context, { strokeStyle, lineWidth, globalAlpha: layer === 0 ? 0.6 : 1 })
      context.setLineDash(isMuted && layer === 1 ? [3, 3] : [])
      context.stroke(path)
    })
  }
})

/** The spectrogram keeps its own drags, so a click is noticed from outside. */
function watchForClick(start: PointerEvent): void {
  const { analysis } = model
  const bounds = canvas.value?.getBoundingClientRect()
  if (!analysis || !bounds || start.button !== 0) return
  const [x, y] = [start.clientX - bounds.left, start.clientY - bounds.top]
  const isInside = x > 0 && x < bounds.width && y > 0 && y < bounds.height
  if (!isInside || (start.target as Element).closest('dialog, button')) return
  let isClick = true
  followPointer(
    start,
    ({ clientX, clientY }) =>
      (isClick &&= Math.hypot(clientX - start.clientX, clientY - start.clientY) < CLICK_PX),
    () => {
      const track = isClick ? trackAt(analysis.lines, kept.value, props.view, [x, y]) : undefined
      const toggles = start.shiftKey || start.ctrlKey || start.metaKey
      if (isClick) model.select(track === undefined ? [] : [track], toggles)
    },
  )
}

window.addEventListener('pointerdown', watchForClick, { capture: true })
onBeforeUnmount(() => window.removeEventListener('pointerdown', watchForClick, { capture: true }))

watch(
  () => selection.range,
  (range) => {
    const lines = model.analysis?.lines
    if (!range || !lines) return
    const box = { ...range, lowHz: range.lowHz ?? 0, highHz: range.highHz ?? Infinity }
    model.select(kept.value.filter((track) => lineTouches(lines, track, box)))
  },
)

useFrames(() => {
  const { startS = 0, endS = 0 } = model.analysis ?? {}
  playheadX.value = audition.isPlaying
    ? props.view.xOf(startS + audition.positionAt() * (endS - startS))
    : undefined
})
</script>

<template>
  <canvas ref="canvas" role="img" :aria-label="`${kept.length} tracks`" />
  <div v-if="playheadX !== undefined" class="playhead" :style="{ translate: `${playheadX}px` }" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
.playhead {
  position: absolute;
  width: 1px;
  height: 100%;
  background: var(--text);
}
</style>
