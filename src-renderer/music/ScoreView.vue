<script setup lang="ts">
import { useTemplateRef, watchEffect } from 'vue'
import { formatTime, timeTicks } from '../../src-core/analysis/axis-labels.ts'
import { keyName } from '../../src-core/music/keys.ts'
import type { Score } from '../../src-core/music/score.ts'
import { clamp } from '../../src-core/quantity.ts'
import { sizedContext, themeColour, useSize } from '../ui/canvas.ts'

const AXIS_PIXELS = 18
const KEY_STEP_S = 5

const props = defineProps<{
  score: Score
  positionS: number
  muted: readonly number[]
  marked?: number
}>()
const emit = defineEmits<{ seek: [timeS: number] }>()

const canvas = useTemplateRef('canvas')
const size = useSize(canvas)

function seek(timeS: number): void {
  emit('seek', clamp(timeS, 0, props.score.lengthS))
}

watchEffect(() => {
  if (!canvas.value || size.value.width === 0) return
  const { width, height } = size.value
  const context = sizedContext(canvas.value, size.value)
  const { parts, lengthS } = props.score
  const keys = [...new Set(parts.flatMap(({ notes }) => notes.map(({ key }) => key)))]
  const [lowest, highest] = [Math.min(...keys) - 6, Math.max(...keys) + 6]
  const [rowPixels, secondPixels] = [
    (height - AXIS_PIXELS) / (highest - lowest),
    width / (lengthS || 1),
  ]
  context.clearRect(0, 0, width, height)
  context.globalAlpha = 1
  for (const { timeS, label } of timeTicks(0, lengthS || 1, width)) {
    context.fillStyle = themeColour('line')
    context.fillRect(Math.round(timeS * secondPixels), 0, 1, height)
    context.fillStyle = themeColour('dim')
    context.fillText(label, timeS * secondPixels + 4, height - 5)
  }
  for (let key = 12 * Math.ceil((lowest + 1) / 12); key < highest; key += 12) {
    const y = Math.round((highest - key + 0.9) * rowPixels)
    context.fillStyle = themeColour('line')
    context.fillRect(0, y, width, 1)
    context.fillStyle = themeColour('dim')
    context.fillText(keyName(key), width - 24, y - 3)
  }
  for (const [index, { notes }] of parts.entries()) {
    const colour = index === props.marked ? 'accent' : 'notes'
    context.fillStyle = themeColour(props.muted.includes(index) ? 'line-strong' : colour)
    for (const { startS, endS, key, velocity } of notes) {
      context.globalAlpha = 0.3 + (0.7 * velocity) / 127
      const pixels = Math.max(1, (endS - startS) * secondPixels - 0.5)
      context.fillRect(startS * secondPixels, (highest - key) * rowPixels, pixels, rowPixels * 0.8)
    }
  }
})
</script>

<template>
  <div
    class="score"
    role="slider"
    tabindex="0"
    aria-label="Position"
    :aria-valuemax="score.lengthS"
    :aria-valuenow="positionS"
    :aria-valuetext="formatTime(positionS, 1)"
    @click="seek(($event.offsetX / size.width) * score.lengthS)"
    @keydown.left.prevent="seek(positionS - KEY_STEP_S)"
    @keydown.right.prevent="seek(positionS + KEY_STEP_S)"
  >
    <canvas ref="canvas" />
    <div :style="{ left: `${(100 * positionS) / score.lengthS}%` }" />
  </div>
</template>

<style scoped>
.score {
  position: relative;
  overflow: hidden;
  background: var(--well);
}
canvas,
.score div {
  position: absolute;
  width: 100%;
  height: 100%;
}
.score div {
  width: 1px;
  background: var(--text);
  pointer-events: none;
}
</style>
