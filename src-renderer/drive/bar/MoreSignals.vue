<script setup lang="ts">
import { ToggleRight } from '@lucide/vue'
import { INPUT_NAMES, INPUTS } from '../../../src-core/vehicle/signals.ts'
import UiSlider from '../../ui/UiSlider.vue'
import { useControls } from '../controls.ts'
import BarPopover from './BarPopover.vue'
import SignalSlider from './SignalSlider.vue'

const SWITCHES = INPUT_NAMES.filter((name) => INPUTS[name].max === 1)

const controls = useControls()
</script>

<template>
  <BarPopover label="More signals" :icon="ToggleRight">
    <SignalSlider name="brake" @change="controls.set" />
    <SignalSlider name="gear" @change="controls.set" />
    <SignalSlider name="steering" @change="controls.setExtra" />
    <SignalSlider name="mode" @change="controls.setExtra" />
    <div class="switches">
      <label v-for="name in SWITCHES" :key="name">
        <input type="checkbox" :checked="controls.isOn(name)" @change="controls.toggle(name)" />
        {{ INPUTS[name].label }}
      </label>
    </div>
    <h2>Road</h2>
    <UiSlider
      label="Grade"
      :value="controls.inputs.gradePct"
      :range="{ min: -30, max: 30, unit: '%' }"
      :initial="0"
      @change="controls.inputs.gradePct = $event"
    />
  </BarPopover>
</template>

<style scoped>
.switches {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
  margin-bottom: 6px;
}
</style>
