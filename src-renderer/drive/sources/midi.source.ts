import { watch } from 'vue'
import { useMidi } from '../midi.ts'
import type { DriveSource } from '../sources.ts'
import MidiControls from './MidiControls.vue'

export default {
  label: 'MIDI faders',
  order: 45,
  view: MidiControls,
  derivesRpm: true,
  start(feed) {
    const midi = useMidi()
    void midi.connect()
    return watch(
      () => midi.signals,
      (signals) => feed(signals),
      { immediate: true },
    )
  },
} satisfies DriveSource
