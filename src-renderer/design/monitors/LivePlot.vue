<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useMonitor } from '../../audio/monitor.ts'
import { usePlayer } from '../../audio/player.ts'
import { sizedContext, useBeats, useSize } from '../../ui/canvas.ts'
import { usePatch } from '../patch.ts'
import { SILENCE, type Plot } from './live-plots.ts'

const props = defineProps<{
  title: string
  plot: Plot
  turn: 0 | 1
}>()

const monitor = useMonitor()
const player = usePlayer()
const editor = usePatch()
const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
let drawn = { size: size.value, opened: editor.opened }

// The last picture stays after Stop, to be studied, until the size or the patch changes.
useBeats(props.turn, () => {
  const isCurrent = drawn.size === size.value && drawn.opened === editor.opened
  if (!canvas.value || size.value.height === 0 || (!player.isPlaying && isCurrent)) return
  drawn = { size: size.value, opened: editor.opened }
  const context = sizedContext(canvas.value, drawn.size)
  if (!player.isPlaying) context.clearRect(0, 0, drawn.size.width, drawn.size.height)
  props.plot(context, drawn.size, player.isPlaying ? monitor.analyser : SILENCE)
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
