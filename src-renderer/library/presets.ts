import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { PresetSummary } from '../../src-core/api/library.ts'
import { api, onEvent } from '../main-process/api.ts'

export const usePresets = defineStore('presets', () => {
  const list = shallowRef<PresetSummary[]>([])

  async function refresh(): Promise<void> {
    list.value = await api.library.list({})
  }

  onEvent('presetsChanged', () => void refresh())
  // The command line may have saved a preset in the meantime.
  window.addEventListener('focus', () => void refresh())
  void refresh()

  return { list, refresh }
})
