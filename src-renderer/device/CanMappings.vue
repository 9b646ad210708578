<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { INPUT_NAMES, INPUTS, type InputName } from '../../src-core/vehicle/signals.ts'
import UiButton from '../ui/UiButton.vue'
import UiSelect from '../ui/UiSelect.vue'
import UiText from '../ui/UiText.vue'
import { useBoardSettings } from './board-settings.ts'
import { useCanDatabase } from './can-database.ts'

const USUAL_BIT_RATES = [100_000, 125_000, 250_000, 500_000, 1_000_000]

const settings = useBoardSettings()
const database = useCanDatabase()

const bitRates = computed(() =>
  Object.fromEntries(
    [...USUAL_BIT_RATES, settings.current.can.bitRate].map((rate) => [
      rate,
      `${rate / 1000} kbit/s`,
    ]),
  ),
)

/** A signal that is only on or off is chosen among the switches. */
const rows = computed(() =>
  settings.current.inputs === 'can'
    ? INPUT_NAMES.filter((signal) => (database.loaded && INPUTS[signal].max > 1) || nameOf(signal))
    : [],
)

function nameOf(signal: InputName): string {
  return settings.current.can.mappings.find((mapping) => mapping.signal === signal)?.name ?? ''
}
</script>

<template>
  <UiSelect
    label="CAN bit rate"
    :choices="bitRates"
    :model-value="String(settings.current.can.bitRate)"
    @update:model-value="settings.setIn('can', { bitRate: Number($event) })"
  />
  <UiButton label="Load a DBC file" :icon="FolderOpen" @click="database.load" />
  <p class="dim">
    {{
      database.loaded
        ? `Check each signal against ${database.loaded.name}.`
        : 'It says where each signal is in the vehicle’s frames.'
    }}
    The board only listens.
  </p>
  <label v-for="signal in rows" :key="signal">
    <span class="truncate dim">{{ INPUTS[signal].label }}</span>
    <UiText
      :value="nameOf(signal)"
      :title="nameOf(signal)"
      :aria-label="`CAN signal for ${INPUTS[signal].label}`"
      list="dbc-signals"
      placeholder="Not mapped"
      @change="(name) => database.choose(signal, name.trim())"
    />
  </label>
  <datalist id="dbc-signals">
    <option v-for="({ name, unit }, index) in database.loaded?.signals" :key="index" :value="name">
      {{ unit }}
    </option>
  </datalist>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 72px minmax(0, 1fr);
  align-items: center;
  gap: 6px;
}
p,
input {
  font-size: 12px;
  overflow-wrap: anywhere;
}
input {
  text-overflow: ellipsis;
}
/* The list's arrow takes room from the name even while it is invisible. */
input:not(:hover, :focus)::-webkit-calendar-picker-indicator {
  display: none !important;
}
</style>
