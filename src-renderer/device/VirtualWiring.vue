<script setup lang="ts">
import { computed } from 'vue'
import { SWITCH_PINS } from '../../src-core/board/switches.ts'
import UiSlider from '../ui/UiSlider.vue'
import { useLive } from './live.ts'
import { useSwitches } from './switches.ts'

const KNOBS = ['Knob A2', 'Knob A3']

const live = useLive()
const switches = useSwitches()
const pins = computed(() => SWITCH_PINS.filter((pin) => switches.usedPins.includes(pin)))
</script>

<template>
  <div class="wiring">
    <UiSlider
      v-for="(label, number) in KNOBS"
      :key="label"
      :label="label"
      :value="100 * live.wiring.potentiometers[number]"
      :range="{ min: 0, max: 100, unit: '%' }"
      :initial="0"
      @change="live.wiring.potentiometers[number] = $event / 100"
    />
    <label v-for="pin in pins" :key="pin">
      <input v-model="live.wiring.groundedPins" type="checkbox" :value="pin" />
      Ground pin {{ pin }}
    </label>
  </div>
</template>

<style scoped>
.wiring {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 4px 16px;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
}
</style>
