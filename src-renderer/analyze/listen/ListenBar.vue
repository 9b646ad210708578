<script setup lang="ts">
import {
  AlignJustify,
  AudioWaveform,
  Headphones,
  Maximize,
  Repeat,
  ScanSearch,
  Square,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue'
import { useShortcut } from '../../shell/shortcuts.ts'
import UiButton from '../../ui/UiButton.vue'
import UiNumber from '../../ui/UiNumber.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useCompare } from '../compare.ts'
import { useRecordings } from '../recordings.ts'
import { useRegions } from '../regions.ts'
import { useSelection } from '../selection.ts'
import { useView } from '../view.ts'
import { ISOLATIONS } from './isolation.ts'
import { useListening } from './listening.ts'

const [LOWEST_CORNER_HZ, HIGHEST_CORNER_HZ] = [10, 20_000]

const listening = useListening()
const recordings = useRecordings()
const selection = useSelection()
const compare = useCompare()
const view = useView()

const toggleLoop = (): unknown => (listening.isLooping = !listening.isLooping)
const toggleHarmonics = (): unknown => (view.hasHarmonics = !view.hasHarmonics)
const toggleWaveform = (): unknown => (view.hasTallWaveform = !view.hasTallWaveform)
const toggleHeard = (): unknown => (listening.hearsSecond = !listening.hearsSecond)

/** The other corner gives way, so that a band never closes. */
function setCorner(corner: 'lowHz' | 'highHz', hz: number): void {
  listening[corner] = hz
  if (listening.lowHz < listening.highHz) return
  if (corner === 'lowHz') listening.highHz = Math.min(2 * hz, HIGHEST_CORNER_HZ)
  else listening.lowHz = Math.max(hz / 2, LOWEST_CORNER_HZ)
}

const SHORTCUTS: [keys: string[], label: string, press: () => unknown][] = [
  [['Space'], 'Listen or stop', listening.toggle],
  [['L'], 'Loop', toggleLoop],
  [['X'], 'Hear the other sound', toggleHeard],
  [['H'], 'Harmonic cursor', toggleHarmonics],
  [['W'], 'Tall waveform', toggleWaveform],
  [['M'], 'Name the selection', useRegions().add],
  [['+', '='], 'Zoom in', () => view.zoom(0.5)],
  [['-'], 'Zoom out', () => view.zoom(2)],
  [['PageUp'], 'Pan back', () => view.pan(-0.8)],
  [['PageDown'], 'Pan on', () => view.pan(0.8)],
  [['Z'], 'Zoom to the selection', () => view.fit(selection.range)],
  [['F'], 'Show everything', () => view.fit()],
  [['Mod+A'], 'Select all', () => (selection.range = { startS: 0, endS: view.lengthS })],
  [['Escape'], 'Select nothing', () => (selection.range = undefined)],
]
for (const [keys, label, press] of SHORTCUTS)
  useShortcut({ keys, label, press, workspace: 'analyze' })
</script>

<template>
  <div class="toolbar bar">
    <UiButton
      class="listen"
      :label="listening.isPlaying ? 'Stop' : 'Listen'"
      :icon="listening.isPlaying ? Square : Headphones"
      :disabled="!recordings.sound"
      title="Hear the selection, or from the mark (Space)"
      @click="listening.toggle"
    />
    <UiButton
      label="Loop"
      :icon="Repeat"
      icon-only
      :pressed="listening.isLooping"
      @click="toggleLoop"
    />
    <UiButton
      v-if="compare.second"
      label="Hear B"
      :pressed="listening.hearsSecond"
      @click="toggleHeard"
    />
    <UiSelect v-model="listening.isolation" label="Isolation" :choices="ISOLATIONS" hide-label />
    <UiNumber
      v-if="listening.isolation === 'high' || listening.isolation === 'band'"
      label="Low corner"
      :value="listening.lowHz"
      unit="Hz"
      :min="LOWEST_CORNER_HZ"
      :max="HIGHEST_CORNER_HZ"
      @change="setCorner('lowHz', $event)"
    />
    <UiNumber
      v-if="listening.isolation === 'low' || listening.isolation === 'band'"
      label="High corner"
      :value="listening.highHz"
      unit="Hz"
      :min="LOWEST_CORNER_HZ"
      :max="HIGHEST_CORNER_HZ"
      @change="setCorner('highHz', $event)"
    />
    <span class="spacer" />
    <UiButton
      label="Harmonic cursor"
      :icon="AlignJustify"
      icon-only
      :pressed="view.hasHarmonics"
      @click="toggleHarmonics"
    />
    <UiButton
      label="Tall waveform"
      :icon="AudioWaveform"
      icon-only
      :pressed="view.hasTallWaveform"
      @click="toggleWaveform"
    />
    <UiButton label="Zoom in" :icon="ZoomIn" icon-only @click="view.zoom(0.5)" />
    <UiButton label="Zoom out" :icon="ZoomOut" icon-only @click="view.zoom(2)" />
    <UiButton
      label="Zoom to the selection"
      :icon="ScanSearch"
      icon-only
      :disabled="!selection.range"
      @click="view.fit(selection.range)"
    />
    <UiButton label="Show everything" :icon="Maximize" icon-only @click="view.fit()" />
  </div>
</template>

<style scoped>
.bar {
  gap: 4px;
  height: 40px;
}
.listen {
  width: 84px;
}
</style>
