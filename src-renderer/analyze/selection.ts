import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { useRecordings } from './recordings.ts'

/** A stretch of time; with its two frequencies, a box. */
export interface Selection {
  startS: number
  endS: number
  lowHz?: number
  highHz?: number
}

/** What is selected in the current recording, and the id of the tool whose tab is open. */
export const useSelection = defineStore('selection', () => {
  const recordings = useRecordings()
  const range = shallowRef<Selection>()
  const tool = ref('spectrum')

  watch(
    () => recordings.current?.id,
    () => (range.value = undefined),
    { flush: 'sync' },
  )

  return { range, tool }
})
