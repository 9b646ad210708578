<script setup lang="ts">
import { clamp, formatNumber, parseTyped } from '../../src-core/quantity.ts'
import { SMS_LIMITS } from '../../src-core/sms/limits.ts'
import { useSpectralModel } from './spectral-model.ts'

const LABELS = {
  windowMs: 'Window',
  thresholdDb: 'Threshold',
  maxTracks: 'Tracks at a time',
  minDurationMs: 'Minimum duration',
}

type Name = keyof typeof LABELS

const model = useSpectralModel()

function placeholder(name: Name): string {
  return model.analysis ? `Auto: ${formatNumber(model.analysis.settings[name])}` : 'Auto'
}

async function change(name: Name, event: Event): Promise<void> {
  const input = event.target as HTMLInputElement
  const typed = parseTyped(input.value)
  const { min, max } = SMS_LIMITS[name]
  const value = typed === undefined ? undefined : clamp(Math.round(typed), min, max)
  input.value = String(value ?? '')
  await model.set(name, value)
}
</script>

<template>
  <details :open="!model.analysis || undefined">
    <summary><h2>Settings</h2></summary>
    <label v-for="(label, name) in LABELS" :key="name" class="row">
      <span class="dim spacer">{{ label }}</span>
      <input
        :value="model.settings[name]"
        :placeholder="placeholder(name)"
        :aria-label="label"
        inputmode="decimal"
        title="Leave it empty to have it chosen from the recording"
        @change="change(name, $event)"
      />
      <span class="unit dim">{{ SMS_LIMITS[name].unit }}</span>
    </label>
  </details>
</template>

<style scoped>
summary {
  color: var(--dim);
  font-size: 11px;
  cursor: pointer;
}
h2 {
  display: inline;
}
label {
  margin-top: 5px;
}
input {
  width: 96px;
  text-align: right;
}
.unit {
  width: 18px;
  font-size: 11px;
}
</style>
