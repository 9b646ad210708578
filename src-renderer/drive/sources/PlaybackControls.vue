<script setup lang="ts">
import { Repeat } from '@lucide/vue'
import UiButton from '../../ui/UiButton.vue'
import UiSlider from '../../ui/UiSlider.vue'
import { usePlayback } from '../playback.ts'

const playback = usePlayback()
</script>

<template>
  <UiSlider
    class="spacer"
    label="Time"
    :value="Number(playback.positionS.toFixed(1))"
    :range="{ min: 0, max: playback.durationS || 1, unit: 's' }"
    :initial="0"
    @change="playback.seek($event)"
  />
  <UiButton
    label="Loop the drive"
    :icon="Repeat"
    icon-only
    :pressed="playback.isLooping"
    @click="playback.isLooping = !playback.isLooping"
  />
</template>
