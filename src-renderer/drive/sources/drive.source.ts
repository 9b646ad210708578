import { useControls } from '../controls.ts'
import { useDrives } from '../drives.ts'
import type { DriveSource } from '../sources.ts'
import PlaybackControls from './PlaybackControls.vue'

export default {
  label: 'Drive',
  order: 35,
  view: PlaybackControls,
  start() {
    void useDrives().openAny()
    useControls().send({ kind: 'follow' })
    return () => undefined
  },
} satisfies DriveSource
