import { defineStore } from 'pinia'
import { ref } from 'vue'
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

  return { index, goTo, start: () => goTo(0), startIfNew, end }
})
