<script setup lang="ts">
import { computed } from 'vue'
import UiButton from '../ui/UiButton.vue'
import { deviceTitle, useDevices } from './devices.ts'
import { useLive } from './live.ts'

const devices = useDevices()
const live = useLive()

const text = computed(() => {
  if (!live.telemetry || !devices.selected) return 'Connecting…'
  if (live.telemetry.patchCrc === 0) return 'Push a patch first'
  return Object.keys(live.telemetry.sensed).length > 0
    ? deviceTitle(devices.selected)
    : 'No signals arrive'
})
</script>

<template>
  <span v-if="live.isSource" class="truncate dim">{{ text }}</span>
  <UiButton v-else label="Reconnect" @click="live.isSource = true" />
</template>
