<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useMonitor } from '../../audio/monitor.ts'
import { usePlayer } from '../../audio/player.ts'
import { sizedContext, useBeats, useSize } from '../../ui/canvas.ts'
import type { Plot } from './live-plots.ts'

const props = defineProps<{
  title: string
  plot: Plot
  turn: 0 | 1
}>()

const monitor = useMonitor()
const player = usePlayer()
const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
let drawnSize = size.value

// The last picture stays after Stop, to be studied.
useBeats(props.turn, () => {
  if (!canvas.value || size.value.height === 0 || (!player.isPlaying && drawnSize === size.value))
    return
  drawnSize = size.value
  props.plot(sizedContext(canvas.value, drawnSize), drawnSize, monitor.analyser)
})
</script>

<template>
  <figure>
    <canvas ref="canvas" role="img" :aria-label="title" />
    <figcaption>{{ title }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  position: relative;
  flex: 1;
  min-width: 0;
  background: var(--well);
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
figcaption {
  position: absolute;
  top: 4px;
  left: 8px;
  color: var(--dim);
  font-size: 11px;
}
</style>
