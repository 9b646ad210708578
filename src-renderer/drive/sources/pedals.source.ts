import { useControls } from '../controls.ts'
import type { DriveSource } from '../sources.ts'
import PedalControls from './PedalControls.vue'

export default {
  label: 'Pedals',
  order: 10,
  view: PedalControls,
  start() {
    useControls().send({ kind: 'simulate' })
    return () => undefined
  },
} satisfies DriveSource
