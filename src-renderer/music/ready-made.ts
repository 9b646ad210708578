import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { PresetSummary } from '../../src-core/api/library.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { api, onEvent } from '../main-process/api.ts'

/** The presets that play notes. */
export const useReadyMade = defineStore('ready-made', () => {
  const presets = shallowRef<PresetSummary[]>([])

  /** Chimes and instruments to add to any patch. */
  const parts = computed(() =>
    presets.value.filter(
      ({ factory, tags }) => factory && tags.length === 1 && /^(chime|instrument)$/.test(tags[0]),
    ),
  )
  const instruments = computed(() =>
    presets.value.filter(({ tags }) => tags.includes('instrument')),
  )

  async function refresh(): Promise<void> {
    presets.value = await api.library.list({ withTags: ['chime', 'instrument'] })
  }

  /** Without the comments that speak of the preset as a whole. */
  async function readPart(id: string): Promise<Patch> {
    const { patch } = await api.library.open({ id })
    return { ...patch, comments: patch.comments.filter(({ group }) => group !== undefined) }
  }

  onEvent('presetsChanged', () => void refresh())
  void refresh()

  return { parts, instruments, readPart }
})
