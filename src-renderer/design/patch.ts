import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { PresetSummary } from '../../src-core/api/library.ts'
import * as History from '../../src-core/patch/history.ts'
import { emptyPatch, type Patch } from '../../src-core/patch/schema.ts'

export type Side = 'A' | 'B'

/** The side of an A/B comparison that is not being edited. */
export interface OtherSide {
  history: History.History<Patch>
  origin?: PresetSummary
  saved?: Patch
  /** The two sides are states of one preset, and either is saved as its next version. */
  isSamePreset: boolean
}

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
  /** Items: the ids of nodes, and of groups and comments as patch/items.ts names them. */
  const selectedIds = shallowRef<readonly string[]>([])

  const side = ref<Side>('A')
  const other = shallowRef<OtherSide>()

  function edit(change: (patch: Patch) => Patch, gesture?: string): void {
    history.value = History.record(history.value, change(patch.value), gesture)
  }

  function replace(next: Patch, from: PresetSummary | undefined, isSaved: boolean): void {
    history.value = History.startHistory(next)
    origin.value = from
    saved.value = isSaved ? next : undefined
    selectedIds.value = []
    side.value = 'A'
    other.value = undefined
    opened.value++
  }

  /** The first time, the other side starts as a copy. Each side has its own undo history. */
  function switchSide(): void {
    const leaving = {
      history: history.value,
      origin: origin.value,
      saved: saved.value,
      isSamePreset: other.value?.isSamePreset ?? true,
    }
    const arriving = other.value ?? leaving
    history.value = arriving.history
    origin.value = arriving.origin
    saved.value = arriving.saved
    other.value = leaving
    side.value = side.value === 'A' ? 'B' : 'A'
  }

  /** Notes that one side's patch is now in the library. */
  function markSaved(ofSide: Side, state: { origin: PresetSummary; saved: Patch }): void {
    const isShared = other.value?.isSamePreset === true
    if (other.value && (isShared || ofSide !== side.value))
      other.value = { ...other.value, ...state }
    if (!isShared && ofSide !== side.value) return
    origin.value = state.origin
    saved.value = state.saved
  }

  return {
    patch,
    origin,
    saved,
    opened,
    selectedIds,
    side,
    other,
    otherSide: computed((): Side => (side.value === 'A' ? 'B' : 'A')),
    isUnsaved: computed(() => patch.value !== saved.value),
    /** The other side holds work that is nowhere else. */
    isOtherUnsaved: computed(
      () =>
        other.value !== undefined &&
        ![other.value.saved, patch.value].includes(other.value.history.present),
    ),
    canUndo: computed(() => history.value.past.length > 0),
    canRedo: computed(() => history.value.future.length > 0),
    edit,
    replace,
    switchSide,
    markSaved,
    undo: () => void (history.value = History.undo(history.value)),
    redo: () => void (history.value = History.redo(history.value)),
  }
})
