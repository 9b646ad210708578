import { useOsc } from '../osc.ts'
import type { DriveSource } from '../sources.ts'
import OscControls from './OscControls.vue'

export default {
  label: 'OSC',
  order: 50,
  view: OscControls,
  derivesRpm: true,
  start(feed) {
    feed({})
    return useOsc().start(feed)
  },
} satisfies DriveSource
