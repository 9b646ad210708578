<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { formatTime } from '../../src-core/analysis/axis-labels.ts'
import { useShortcut } from '../shell/shortcuts.ts'
import UiButton from '../ui/UiButton.vue'
import { usePiecePlayback } from './piece-playback.ts'

defineProps<{ lengthS: number }>()

const playback = usePiecePlayback()
const toggle = (): unknown => (playback.isPlaying ? playback.stop() : playback.play())

useShortcut({ keys: ['Space'], label: 'Play or stop the piece', workspace: 'music', press: toggle })
</script>

<template>
  <UiButton
    :label="playback.isPlaying ? 'Stop the piece' : 'Play the piece'"
    :icon="playback.isPlaying ? Square : Play"
    title="Space"
    primary
    @click="toggle"
  />
  <span role="timer" class="dim">
    {{ formatTime(playback.positionS, 1, true) }} of {{ formatTime(lengthS, 1, true) }}
  </span>
</template>
