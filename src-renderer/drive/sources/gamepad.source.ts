import { useControls } from '../controls.ts'
import { usePads } from '../pads.ts'
import type { DriveSource } from '../sources.ts'
import GamepadControls from './GamepadControls.vue'

export default {
  label: 'Gamepad',
  order: 40,
  view: GamepadControls,
  start() {
    useControls().send({ kind: 'simulate' })
    return usePads().start()
  },
} satisfies DriveSource
