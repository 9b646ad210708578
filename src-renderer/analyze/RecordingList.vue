<script setup lang="ts">
import { durationS } from '../../src-core/dsp/signal.ts'
import { useRecordings } from './recordings.ts'

const recordings = useRecordings()
</script>

<template>
  <aside aria-label="Recordings">
    <h2>Recordings</h2>
    <button
      v-for="recording in recordings.list"
      :key="recording.id"
      :title="recording.name"
      :aria-current="recording.id === recordings.current?.id"
      @click="recordings.show(recording)"
    >
      <span class="truncate">{{ recording.name }}</span>
      <small class="dim"
        >{{ durationS(recording).toFixed(1) }} s · {{ recording.sampleRate / 1000 }} kHz ·
        {{ recording.channels }} ch</small
      >
    </button>
  </aside>
</template>

<style scoped>
aside {
  flex: none;
  width: 220px;
  padding: 14px 8px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
h2 {
  padding: 0 8px 8px;
}
button {
  display: grid;
  width: 100%;
  padding: 6px 8px;
  border-radius: 6px;
  text-align: left;
}
button:hover,
button[aria-current='true'] {
  background: var(--raised);
}
button[aria-current='true'] span {
  color: var(--accent);
}
</style>
