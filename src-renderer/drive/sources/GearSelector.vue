<script setup lang="ts">
import { computed } from 'vue'
import { useControls } from '../controls.ts'
import { useVehicles } from '../vehicles.ts'

const POSITIONS = { R: 'Reverse', N: 'Neutral', D: 'Automatic' }

const [controls, vehicles] = [useControls(), useVehicles()]
const isManual = computed(() => typeof controls.inputs.selector === 'number')
</script>

<template>
  <div class="selector" role="group" aria-label="Gear selector">
    <button
      v-for="(label, position) in POSITIONS"
      :key="position"
      type="button"
      :aria-label="label"
      :title="label"
      :aria-pressed="controls.inputs.selector === position"
      @click="controls.select(position)"
    >
      {{ position }}
    </button>
    <button
      type="button"
      aria-label="Shift down"
      title="Shift down (Page Down)"
      @click="controls.shift(-1, vehicles.gearCount)"
    >
      −
    </button>
    <button
      type="button"
      aria-label="Manual"
      title="Manual: hold this gear"
      :aria-pressed="isManual"
      @click="controls.select(Math.max(1, controls.signals.gear ?? 1))"
    >
      M
    </button>
    <button
      type="button"
      aria-label="Shift up"
      title="Shift up (Page Up)"
      @click="controls.shift(1, vehicles.gearCount)"
    >
      +
    </button>
  </div>
</template>

<style scoped>
.selector {
  display: grid;
  flex: none;
  grid-template: repeat(2, 24px) / repeat(3, 24px);
  overflow: hidden;
  border-radius: 6px;
  background: var(--well);
}
button {
  color: var(--dim);
  font-size: 12px;
  font-weight: 600;
}
button:hover {
  background: var(--raised);
}
button[aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
</style>
