import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { Selection } from '../../src-core/api/recordings.ts'
import { useRecordings } from './recordings.ts'

export type { Selection }

/** What is selected in the current recording, and the id of the tool whose tab is open. */
export const useSelection = defineStore('analyze-selection', () => {
  const recordings = useRecordings()
  const range = shallowRef<Selection>()
  /** Where listening starts when nothing is selected. */
  const markS = ref(0)
  /** While it is true the range is still changing, so slow work should wait. */
  const isDragging = ref(false)
  const tool = ref('spectrum')

  watch(
    [() => recordings.current?.id, () => recordings.preview],
    (_now, [, preview]) => {
      // What was selected in a preview holds for the recording that it has become.
      if (preview && preview.frames === recordings.current?.frames) return
      range.value = undefined
      markS.value = 0
    },
    { flush: 'sync' },
  )

  return { range, markS, isDragging, tool }
})
