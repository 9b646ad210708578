<script setup lang="ts">
import { computed, ref } from 'vue'
import { gainToDb, peakOf } from '../../src-core/dsp/levels.ts'
import { MONITOR_CEILING_DB } from '../../src-core/dsp/monitor-limiter.ts'
import { positionOf } from '../../src-core/quantity.ts'
import { BEATS_A_SECOND, useBeats } from '../ui/canvas.ts'
import UiSlider from '../ui/UiSlider.vue'
import { useMonitor } from './monitor.ts'

const METER = { min: -60, max: 0, unit: 'dBFS' }
const VOLUME = { min: -60, max: 12, unit: 'dB' }
const FALL_DB_PER_S = 30

const monitor = useMonitor()
const samples = new Float32Array(monitor.analyser.fftSize)
const peakDb = ref(METER.min)
const isLimiting = computed(() => peakDb.value + monitor.volumeDb > MONITOR_CEILING_DB)

useBeats(1, () => {
  monitor.analyser.getFloatTimeDomainData(samples)
  const fallenDb = peakDb.value - FALL_DB_PER_S / BEATS_A_SECOND
  peakDb.value = Math.max(METER.min, gainToDb(peakOf(samples)), fallenDb)
})
</script>

<template>
  <div class="level">
    <div
      class="meter"
      :class="{ over: isLimiting || peakDb > 0 }"
      role="meter"
      aria-label="Peak level"
      :aria-valuemin="METER.min"
      :aria-valuenow="Math.round(peakDb)"
      :aria-valuemax="60"
    >
      <div class="head">
        <span class="dim">{{ isLimiting ? 'Limiting' : 'Peak' }}</span>
        <span
          >{{ peakDb > METER.min ? peakDb.toFixed(0) : '–' }} <small class="dim">dBFS</small></span
        >
      </div>
      <div class="bar"><div :style="{ scale: `${positionOf(peakDb, METER)} 1` }" /></div>
    </div>
    <UiSlider
      label="Volume"
      :value="monitor.volumeDb"
      :range="VOLUME"
      :initial="0"
      @change="monitor.volumeDb = $event"
    />
  </div>
</template>

<style scoped>
.level {
  display: grid;
  flex: none;
  grid-template-columns: 108px 126px;
  gap: 16px;
}
.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  height: 22px;
}
small {
  font-size: 11px;
}
.bar {
  height: 6px;
  margin-top: 5px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line-strong);
}
.bar div {
  height: 100%;
  background: var(--good);
  transform-origin: left;
}
.over .bar div {
  background: var(--bad);
}
</style>
