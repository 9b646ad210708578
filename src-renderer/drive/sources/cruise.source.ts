import { useControls } from '../controls.ts'
import type { DriveSource } from '../sources.ts'
import CruiseControls from './CruiseControls.vue'

const FROM_REST_KMH = 50

export default {
  label: 'Cruise',
  order: 20,
  view: CruiseControls,
  start() {
    const { inputs, signals, send, select } = useControls()
    inputs.cruiseKmh = Math.round(signals.speed ?? 0) || FROM_REST_KMH
    if (inputs.selector === 'N') select('D')
    send({ kind: 'simulate' })
    return () => (inputs.cruiseKmh = undefined)
  },
} satisfies DriveSource
