<script setup lang="ts">
import { computed } from 'vue'
import { describeCalibration } from '../../../src-core/meters/calibration.ts'
import { leastLevelMarginOf } from '../../../src-core/regulations/verdict.ts'
import { currentWorkspace } from '../../shell/navigation.ts'
import { usePreCheck } from '../check/pre-check.ts'
import { useSetUp } from '../set-up/set-up.ts'
import { currentTab } from '../tab.ts'
import { useLiveReading } from './live-reading.ts'

const [live, setUp, check] = [useLiveReading(), useSetUp(), usePreCheck()]

const rows = computed(() => {
  const { levelDb = NaN, sone = NaN, acum = NaN } = live.reading ?? {}
  const shown = (value: number, decimals: number): string =>
    value >= 0 ? value.toFixed(decimals) : '–'
  return [
    { label: 'Level', value: shown(levelDb, 1), unit: 'dB(A)' },
    { label: 'Loudness', value: shown(sone, 1), unit: 'sone' },
    { label: 'Sharpness', value: shown(acum, 2), unit: 'acum' },
  ]
})

const verdict = computed(() => {
  const { verdict: result, isStale } = check.ofPatch
  if (!result) return { text: isStale ? '…' : 'no verdict', colour: 'dim' }
  const failed = result.checks.filter(({ pass }) => !pass).length
  const text = result.pass
    ? `+${leastLevelMarginOf(result.checks).toFixed(1)} dB`
    : `${failed} failed`
  return { text, colour: isStale ? 'dim' : result.pass ? 'good' : 'bad' }
})

function showPreCheck(): void {
  currentTab.value = 'check'
  currentWorkspace.value = 'measure'
}
</script>

<template>
  <section class="meters" aria-label="Live meters">
    <div class="row">
      <h2>Meters</h2>
      <small
        v-if="setUp.current.patchPa === undefined"
        class="dim"
        :title="describeCalibration(undefined)"
        >uncalibrated</small
      >
    </div>
    <p v-for="{ label, value, unit } in rows" :key="label" class="row">
      <span class="dim">{{ label }}</span>
      <span
        >{{ value }} <small class="dim unit">{{ unit }}</small></span
      >
    </p>
    <div class="row">
      <label class="dim" title="Check the rules after every edit">
        <input
          type="checkbox"
          :checked="setUp.current.checksInDesign"
          @change="setUp.change({ checksInDesign: !setUp.current.checksInDesign })"
        />
        Rules
      </label>
      <button
        v-if="setUp.current.checksInDesign"
        type="button"
        title="Open the pre-check"
        :aria-busy="check.ofPatch.isStale"
        :style="{ color: `var(--${verdict.colour})` }"
        @click="showPreCheck"
      >
        {{ verdict.text }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.meters {
  display: grid;
  flex: none;
  align-content: space-between;
  width: 156px;
  padding: 6px 10px 8px;
  background: var(--well);
  font-size: 12px;
}
.row {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  white-space: nowrap;
}
small {
  font-size: 10px;
}
input {
  margin: 0;
  vertical-align: -2px;
}
.unit {
  display: inline-block;
  width: 28px;
}
</style>
