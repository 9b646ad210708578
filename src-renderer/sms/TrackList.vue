<script setup lang="ts">
import { RotateCcw, Trash2, VolumeX } from '@lucide/vue'
import { computed } from 'vue'
import { formatHz } from '../../src-core/quantity.ts'
import type { TrackLines } from '../../src-core/sms/track-lines.ts'
import { useShortcut } from '../shell/shortcuts.ts'
import UiButton from '../ui/UiButton.vue'
import { useSpectralModel } from './spectral-model.ts'

const LISTED = 50

const props = defineProps<{ lines: TrackLines }>()
const model = useSpectralModel()

const all = computed(() => {
  const { offsets, timesS, hz, levelsDb } = props.lines
  return Array.from(levelsDb, (levelDb, track) => {
    const [first, last] = [offsets[track], offsets[track + 1] - 1]
    const [startS, endS] = [timesS[first], timesS[last]]
    const energyDb = levelDb + 10 * Math.log10(endS - startS)
    return { track, levelDb, energyDb, startS, endS, hz: hz[(first + last) >> 1] }
  }).sort((a, b) => b.energyDb - a.energyDb)
})
const kept = computed(() => all.value.filter(({ track }) => !model.deleted.has(track)))

useShortcut({
  keys: ['Shift+M'],
  label: 'Mute tracks',
  workspace: 'analyze',
  press: model.toggleMuted,
})
useShortcut({
  keys: ['Delete', 'Backspace'],
  label: 'Delete tracks',
  workspace: 'analyze',
  press: model.deleteSelected,
})
</script>

<template>
  <section aria-label="Tracks">
    <div class="row">
      <h2>{{ kept.length }} tracks</h2>
      <span class="spacer dim" role="status">
        {{ model.selected.size > 0 ? `${model.selected.size} selected` : '' }}
      </span>
      <UiButton
        label="Mute selected tracks"
        :icon="VolumeX"
        icon-only
        :pressed="model.isSelectionMuted"
        :disabled="model.selected.size === 0"
        @click="model.toggleMuted"
      />
      <UiButton
        label="Delete selected tracks"
        :icon="Trash2"
        icon-only
        :disabled="model.selected.size === 0"
        @click="model.deleteSelected"
      />
      <UiButton
        label="Restore all tracks"
        :icon="RotateCcw"
        icon-only
        :disabled="model.edits.silenced.length === 0"
        @click="model.restore"
      />
    </div>
    <p class="dim">
      {{
        all.length > 0
          ? 'Click a track or drag a box on the spectrogram. The strongest are listed here.'
          : 'No tone lasts here. Try a shorter minimum duration, or a lower threshold.'
      }}
    </p>
    <ul>
      <li v-for="{ track, hz, levelDb, startS, endS } in kept.slice(0, LISTED)" :key="track">
        <button
          type="button"
          :class="{ muted: model.muted.has(track) }"
          :aria-pressed="model.selected.has(track)"
          @click="model.select([track], $event.shiftKey || $event.ctrlKey || $event.metaKey)"
        >
          <span>{{ formatHz(hz) }}</span>
          <span class="dim">{{ startS.toFixed(1) }} to {{ endS.toFixed(1) }} s</span>
          <span>{{ model.muted.has(track) ? 'Muted' : `${levelDb.toFixed(0)} dB` }}</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
li button {
  display: grid;
  grid-template-columns: 72px 1fr 56px;
  width: 100%;
  padding: 3px 6px;
  border-radius: 4px;
  text-align: right;
}
li button:hover {
  background: var(--raised);
}
li button[aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent);
}
.muted {
  color: var(--dim);
}
</style>
