import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { PresetSummary } from '../../src-core/api/library.ts'
import * as History from '../../src-core/patch/history.ts'
import { emptyPatch, type Patch } from '../../src-core/patch/schema.ts'

/** The patch being edited, its undo history and the selection. */
export const usePatch = defineStore('patch', () => {
  const history = shallowRef(History.startHistory(emptyPatch('Untitled')))
  const patch = computed(() => history.value.present)

  /** The preset that it came from or was saved as. */
  const origin = shallowRef<PresetSummary>()
  /** The state that can be had again from the library or a file. */
  const saved = shallowRef<Patch | undefined>(patch.value)
  /** Counts the patches opened, so that views can start afresh. */
  const opened = ref(0)
  const selectedIds = shallowRef<readonly string[]>([])

  function edit(change: (patch: Patch) => Patch, gesture?: string): void {
    history.value = History.record(history.value, change(patch.value), gesture)
  }

  function replace(next: Patch, from: PresetSummary | undefined, isSaved: boolean): void {
    history.value = History.startHistory(next)
    origin.value = from
    saved.value = isSaved ? next : undefined
    selectedIds.value = []
    opened.value++
  }

  return {
    patch,
    origin,
    saved,
    opened,
    selectedIds,
    isUnsaved: computed(() => patch.value !== saved.value),
    canUndo: computed(() => history.value.past.length > 0),
    canRedo: computed(() => history.value.future.length > 0),
    edit,
    replace,
    undo: () => void (history.value = History.undo(history.value)),
    redo: () => void (history.value = History.redo(history.value)),
  }
})
