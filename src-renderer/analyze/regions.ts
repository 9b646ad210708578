import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { Region } from '../../src-core/api/recordings.ts'
import { api } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import { useRecordings } from './recordings.ts'
import { useSelection } from './selection.ts'

/** The current recording's named regions and cue points. */
export const useRegions = defineStore('analyze-regions', () => {
  const recordings = useRecordings()
  const selection = useSelection()
  const notices = useNotices()
  const list = shallowRef<Region[]>([])
  let lastAdded = Promise.resolve()

  async function update(call: (recording: string) => Promise<Region[]>): Promise<void> {
    const id = recordings.current?.id
    const regions = id && (await call(id).catch(notices.fail))
    if (regions && id === recordings.current?.id) list.value = regions
  }

  function save(region: Omit<Region, 'id'> & { id?: number }): Promise<void> {
    return update((recording) => api.recordings.saveRegion({ recording, region }))
  }

  /** Names the selection, or without one the mark. It waits its turn, to see which names are taken. */
  function add(): Promise<void> {
    const { range, markS } = selection
    const nameOf = (number: number): string => `${range ? 'Region' : 'Cue'} ${number}`
    lastAdded = lastAdded.then(() => {
      let number = 1
      while (list.value.some(({ name }) => name === nameOf(number))) number++
      return save({ name: nameOf(number), ...(range ?? { startS: markS, endS: markS }) })
    })
    return lastAdded
  }

  function select({ startS, endS, lowHz, highHz }: Region): void {
    selection.markS = startS
    selection.range = endS > startS ? { startS, endS, lowHz, highHz } : undefined
  }

  async function trim(): Promise<void> {
    const [recording, range] = [recordings.current?.id, selection.range]
    if (!recording || !range) return
    const trimmed = await notices.track('Trimming', (task) =>
      api.recordings.trim({ recording, selection: range }, task),
    )
    recordings.show(trimmed, recordings.channel)
  }

  watch(
    () => recordings.current?.id,
    () => {
      list.value = []
      void update((recording) => api.recordings.regions({ recording }))
    },
    { immediate: true },
  )

  return {
    list,
    add,
    save,
    select,
    trim,
    remove: ({ id }: Region) =>
      update((recording) => api.recordings.removeRegion({ recording, id })),
  }
})
