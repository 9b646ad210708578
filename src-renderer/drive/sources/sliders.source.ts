import { useControls } from '../controls.ts'
import type { DriveSource } from '../sources.ts'

export default {
  label: 'Sliders',
  order: 30,
  start() {
    useControls().send({ kind: 'set', signals: {} })
    return () => undefined
  },
} satisfies DriveSource
