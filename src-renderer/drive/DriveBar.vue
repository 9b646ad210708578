<script setup lang="ts">
import { INPUTS } from '../../src-core/vehicle/signals.ts'
import MonitorLevel from '../audio/MonitorLevel.vue'
import { usePlayer } from '../audio/player.ts'
import TransportControls from '../audio/TransportControls.vue'
import { useShortcut } from '../shell/shortcuts.ts'
import UiSlider from '../ui/UiSlider.vue'
import type { DriveCommand } from './signal-source.ts'

const SLIDERS = ['speed', 'throttle', 'rpm'] as const

const player = usePlayer()
const send = (command: DriveCommand): void => player.send({ kind: 'drive', command })

for (const [key, pedal, label] of [
  ['ArrowUp', 'accelerate', 'Accelerate'],
  ['ArrowDown', 'brake', 'Brake'],
] as const) {
  useShortcut({
    keys: [key],
    label,
    press: () => send({ kind: 'pedal', pedal, isDown: true }),
    release: () => send({ kind: 'pedal', pedal, isDown: false }),
  })
}
</script>

<template>
  <footer aria-label="Drive">
    <TransportControls />
    <UiSlider
      v-for="name in SLIDERS"
      :key="name"
      class="signal"
      :label="INPUTS[name].label"
      :value="player.driveReport?.[name] ?? 0"
      :range="{ min: INPUTS[name].usual[0], max: INPUTS[name].usual[1], unit: INPUTS[name].unit }"
      :initial="0"
      @change="send({ kind: 'set', signals: { [name]: $event } })"
    />
    <span class="hint dim"><kbd>↑</kbd> accelerate <kbd>↓</kbd> brake</span>
    <MonitorLevel />
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  align-items: center;
  gap: 22px;
  height: 64px;
  padding: 0 16px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}
.signal {
  flex: 1;
}
.hint {
  font-size: 12px;
  white-space: nowrap;
}
</style>
