<script setup lang="ts">
import UiSlider from '../../ui/UiSlider.vue'
import { useControls } from '../controls.ts'

const { inputs } = useControls()
</script>

<template>
  <UiSlider
    class="spacer"
    label="Cruise at"
    :value="inputs.cruiseKmh ?? 0"
    :range="{ min: 0, max: 250, unit: 'km/h' }"
    :initial="50"
    @change="inputs.cruiseKmh = $event"
  />
</template>
