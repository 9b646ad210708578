<script setup lang="ts">
import GearSelector from './GearSelector.vue'
import ScreenPedal from './ScreenPedal.vue'
</script>

<template>
  <ScreenPedal pedal="brake" label="Brake pedal" hint="↓" />
  <ScreenPedal pedal="throttle" label="Accelerator pedal" hint="↑" />
  <GearSelector />
</template>
