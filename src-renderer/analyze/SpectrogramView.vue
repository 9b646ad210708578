<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { paintLevels } from '../../src-core/analysis/colour-map.ts'
import { logPosition, LOWEST_HZ } from '../../src-core/analysis/frequency-axis.ts'
import type { Recording } from '../../src-core/api/recordings.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import { formatHz, linearTicks, logTicks } from '../../src-core/quantity.ts'
import { api } from '../main-process/api.ts'
import { useSize } from '../ui/canvas.ts'
import { useSelection } from './selection.ts'
import { TOOLS, type ViewMapping } from './tools.ts'

const RANGE_DB = 80

const props = defineProps<{ recording: Recording; channel: number }>()

const canvas = useTemplateRef('canvas')
const size = useSize(canvas)
const isBusy = ref(true)
const rangeHz = computed(() => [LOWEST_HZ, props.recording.sampleRate / 2] as const)
const seconds = computed(() => durationS(props.recording))
const selection = useSelection()
const overlay = computed(() => TOOLS.find(({ id }) => id === selection.tool)?.overlay)
const view = computed((): ViewMapping => {
  const [{ width, height }, [lowHz, highHz]] = [size.value, rangeHz.value]
  return {
    width,
    height,
    xOf: (timeS) => (timeS / seconds.value) * width,
    secondsAt: (x) => (x / width) * seconds.value,
    yOf: (hz) => (1 - logPosition(hz, rangeHz.value)) * height,
    hzAt: (y) => lowHz * (highHz / lowHz) ** (1 - y / height),
  }
})

watch(
  [() => props.recording.id, () => props.channel, size],
  async ([recording, channel, { width, height }], _before, onCleanup) => {
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    isBusy.value = true
    const levelsDb = await api.recordings.spectrogram(
      { recording, channel, width, height },
      controller,
    )
    if (controller.signal.aborted || !canvas.value) return
    const picture = new ImageData(width, height)
    const topDb = levelsDb.reduce((top, level) => Math.max(top, level), -RANGE_DB)
    paintLevels(levelsDb, topDb - RANGE_DB, topDb, picture.data)
    Object.assign(canvas.value, { width, height }).getContext('2d')?.putImageData(picture, 0, 0)
    isBusy.value = false
  },
)
</script>

<template>
  <div class="frame">
    <div class="plot">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="`Spectrogram of ${recording.name}`"
        :aria-busy="isBusy"
      />
      <div v-if="overlay && size.width > 0" class="overlay">
        <component :is="overlay" :view="view" />
      </div>
      <span
        v-for="hz in logTicks(...rangeHz)"
        :key="hz"
        class="frequency"
        :style="{ bottom: `${100 * logPosition(hz, rangeHz)}%` }"
        >{{ formatHz(hz) }}</span
      >
      <span
        v-for="time in linearTicks(0, seconds, 12)"
        :key="time"
        class="time"
        :style="{ left: `${(100 * time) / seconds}%` }"
        >{{ time }} s</span
      >
    </div>
  </div>
</template>

<style scoped>
.frame {
  display: grid;
  flex: 1;
  padding: 16px 20px 32px 60px;
}
.plot {
  position: relative;
  color: var(--dim);
  font-size: 11px;
  white-space: nowrap;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  background: var(--well);
}
.overlay {
  position: absolute;
  inset: 0;
  overflow: hidden;
  pointer-events: none;
}
.frequency {
  position: absolute;
  right: calc(100% + 8px);
  translate: 0 50%;
}
.time {
  position: absolute;
  top: calc(100% + 6px);
  translate: -50%;
}
</style>
