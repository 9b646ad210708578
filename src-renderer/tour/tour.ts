import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { api } from '../main-process/api.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { STOPS } from './stops.ts'

export const useTour = defineStore('tour', () => {
  /** Nothing while there is no tour. */
  const index = ref<number>()

  function goTo(next: number): void {
    index.value = next
    currentWorkspace.value = STOPS[next].workspace
    STOPS[next].arrive?.()
  }

  async function startIfNew(): Promise<void> {
    if (!(await api.desktop.hasSeenTour({}))) index.value = 0
  }

  async function end(): Promise<void> {
    await api.desktop.markTourSeen({}).finally(() => (index.value = undefined))
  }

  // Whoever gets to the next stop by doing what this one says has no need to press Next.
  watch(currentWorkspace, (workspace) => {
    if (index.value === undefined || workspace === STOPS[index.value].workspace) return
    if (workspace === STOPS.at(index.value + 1)?.workspace) goTo(index.value + 1)
  })

  return { index, goTo, start: () => goTo(0), startIfNew, end }
})
