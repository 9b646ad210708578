<script setup lang="ts">
import { computed } from 'vue'
import {
  DEFAULT_BOARD_SETTINGS,
  INPUT_SOURCES,
  listensToCan,
  OUTPUTS,
  SILENT_FALLBACK_DB,
} from '../../src-core/board/settings.ts'
import { INPUTS, type InputName } from '../../src-core/vehicle/signals.ts'
import { usePatch } from '../design/patch.ts'
import UiSelect from '../ui/UiSelect.vue'
import UiSlider from '../ui/UiSlider.vue'
import { useBoardSettings } from './board-settings.ts'
import CanMappings from './CanMappings.vue'

const RPM = { min: 0, max: 30_000, unit: 'rpm' }
const WIRING = {
  shield: 'Line out and headphones both play.',
  i2s: 'Data 7, LRCLK 20, BCLK 21.',
  mqs: 'Left 12, right 10, each through a low-pass filter.',
  pwm: 'Mono, 8 bits, on pin 3: into 3.9\u00a0kΩ and 10\u00a0nF, or through 470\u00a0Ω into a piezo.',
}
const KNOB_SLIDERS = [
  { key: 'topSpeedKmh', label: 'Speed at full turn', range: { min: 1, max: 500, unit: 'km/h' } },
  { key: 'lowestRpm', label: 'RPM at rest', range: RPM },
  { key: 'highestRpm', label: 'RPM at full turn', range: RPM },
] as const
const FALLBACK_SLIDERS = [
  { key: 'afterS', label: 'Wait', range: { min: 0.1, max: 60, unit: 's', scale: 'log' } },
  { key: 'fadeS', label: 'Fade', range: { min: 0, max: 10, unit: 's' } },
  {
    key: 'levelDb',
    label: 'Fallback level',
    range: { min: SILENT_FALLBACK_DB, max: 0, unit: 'dB' },
  },
] as const
const FALLBACK_SIGNALS = {
  speed: 'Fallback speed',
  throttle: 'Fallback throttle',
  rpm: 'Fallback RPM',
}

const editor = usePatch()
const settings = useBoardSettings()

const isModelledTwice = computed(
  () =>
    settings.current.output === 'pwm' &&
    editor.patch.nodes.some(({ type, bypassed }) => !bypassed && ['pwm', 'piezo'].includes(type)),
)

function defaultOf(name: InputName): number {
  return editor.patch.defaults[name] ?? INPUTS[name].initial
}

function setFallback(name: InputName, value: number, gesture?: string): void {
  settings.setIn(
    'fallback',
    { signals: { ...settings.current.fallback.signals, [name]: value } },
    gesture,
  )
}
</script>

<template>
  <aside aria-label="Board settings">
    <h2>Output</h2>
    <UiSelect
      label="Connector"
      :choices="OUTPUTS"
      :model-value="settings.current.output"
      @update:model-value="settings.set({ output: $event })"
    />
    <p class="dim">{{ WIRING[settings.current.output] }}</p>
    <p v-if="isModelledTwice" class="note">
      The real circuit follows the patch. Bypass its PWM or Piezo node before you push, or the sound
      passes through both.
    </p>
    <UiSelect
      label="Bus"
      :choices="{ exterior: 'Exterior', interior: 'Interior' }"
      :model-value="settings.current.bus"
      @update:model-value="settings.set({ bus: $event })"
    />

    <h2>Inputs</h2>
    <UiSelect
      label="Signals from"
      :choices="INPUT_SOURCES"
      :model-value="settings.current.inputs"
      @update:model-value="settings.set({ inputs: $event })"
    />
    <template v-if="settings.current.inputs === 'potentiometers'">
      <p class="dim">A2 sweeps speed, and RPM with it. A3 is the throttle.</p>
      <UiSlider
        v-for="{ key, label, range } in KNOB_SLIDERS"
        :key="key"
        :label="label"
        :range="range"
        :value="settings.current.potentiometers[key]"
        :initial="DEFAULT_BOARD_SETTINGS.potentiometers[key]"
        @change="(value, gesture) => settings.setIn('potentiometers', { [key]: value }, gesture)"
      />
    </template>
    <CanMappings v-if="listensToCan(settings.current)" />

    <h2>When signals stop</h2>
    <UiSlider
      v-for="{ key, label, range } in FALLBACK_SLIDERS"
      :key="key"
      :label="label"
      :range="range"
      :value="settings.current.fallback[key]"
      :initial="DEFAULT_BOARD_SETTINGS.fallback[key]"
      @change="(value, gesture) => settings.setIn('fallback', { [key]: value }, gesture)"
    />
    <UiSlider
      v-for="(label, name) in FALLBACK_SIGNALS"
      :key="name"
      :label="label"
      :range="{ min: INPUTS[name].usual[0], max: INPUTS[name].usual[1], unit: INPUTS[name].unit }"
      :value="settings.current.fallback.signals[name] ?? defaultOf(name)"
      :initial="defaultOf(name)"
      @change="(value, gesture) => setFallback(name, value, gesture)"
    />
    <p class="dim">These settings are part of the patch, and reach the board with a push.</p>
  </aside>
</template>

<style scoped>
aside {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 6px;
  padding: 14px;
  border-left: 1px solid var(--line);
  background: var(--panel);
  overflow-y: auto;
}
h2:not(:first-child) {
  margin-top: 8px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
p {
  font-size: 12px;
}
.note {
  color: var(--accent);
}
</style>
