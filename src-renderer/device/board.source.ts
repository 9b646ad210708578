import { watch } from 'vue'
import type { DriveSource } from '../drive/sources.ts'
import BoardSourceStatus from './BoardSourceStatus.vue'
import { useLive } from './live.ts'

/** The selected board's own CAN, potentiometer or switch signals. */
export default {
  label: 'Board',
  order: 60,
  view: BoardSourceStatus,
  start(feed) {
    const live = useLive()
    live.isSource = true
    const stopWatching = watch(
      () => live.telemetry,
      (telemetry) => feed({ ...telemetry?.playing }),
    )
    return () => {
      stopWatching()
      live.isSource = false
    }
  },
} satisfies DriveSource
