<script setup lang="ts">
import { Circle, Play, Square } from '@lucide/vue'
import { useShortcut } from '../shell/shortcuts.ts'
import UiButton from '../ui/UiButton.vue'
import AudioOptions from './AudioOptions.vue'
import { usePlayer } from './player.ts'
import { useRecorder } from './recorder.ts'

const player = usePlayer()
const recorder = useRecorder()

function togglePlay(): void {
  player.isPlaying = !player.isPlaying
  // The engine runs on while stopped, so a welcome melody is long over by now.
  if (player.isPlaying) player.send({ kind: 'note', event: { kind: 'replay' } })
  else recorder.stop()
}

useShortcut({ keys: ['Space'], label: 'Play or stop', press: togglePlay })
</script>

<template>
  <div class="transport">
    <UiButton
      class="play"
      :label="player.isPlaying ? 'Stop' : 'Play'"
      :icon="player.isPlaying ? Square : Play"
      primary
      title="Space"
      @click="togglePlay"
    />
    <UiButton
      v-if="recorder.isRecording"
      class="recording"
      label="Stop recording"
      :icon="Square"
      icon-only
      @click="recorder.stop"
    />
    <UiButton
      v-else
      label="Record"
      :title="recorder.weighting === 'A' ? 'Record, A-weighted' : 'Record'"
      :icon="Circle"
      icon-only
      @click="recorder.start"
    />
    <AudioOptions />
    <span class="time" role="timer" aria-label="Recorded">{{
      recorder.isRecording ? `${recorder.seconds.toFixed(1)} s` : ''
    }}</span>
  </div>
</template>

<style scoped>
.transport {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  gap: 2px;
}
.play {
  width: 80px;
  margin-right: 4px;
  height: 36px;
}
.recording,
.time {
  color: var(--bad);
}
.time {
  position: absolute;
  top: 32px;
  left: 90px;
  min-width: 44px;
  min-height: 1lh;
  font-size: 11px;
  white-space: nowrap;
}
</style>
