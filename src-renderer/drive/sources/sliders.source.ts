import { useControls } from '../controls.ts'
import type { DriveSource } from '../sources.ts'
import SliderControls from './SliderControls.vue'

export default {
  label: 'Sliders',
  order: 30,
  view: SliderControls,
  start() {
    useControls().send({ kind: 'set', signals: {} })
    return () => undefined
  },
} satisfies DriveSource
