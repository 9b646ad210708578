import { defineStore } from 'pinia'
import { computed } from 'vue'
import { DEFAULT_BOARD_SETTINGS, type BoardSettings } from '../../src-core/board/settings.ts'
import { usePatch } from '../design/patch.ts'

type Group = 'potentiometers' | 'can' | 'fallback'

/** The open patch's board settings. A change is an edit like any other, and can be undone. */
export const useBoardSettings = defineStore('board-settings', () => {
  const editor = usePatch()
  const current = computed(() => editor.patch.board ?? DEFAULT_BOARD_SETTINGS)

  function set(change: Partial<BoardSettings>, gesture?: string): void {
    editor.edit((patch) => ({ ...patch, board: { ...current.value, ...change } }), gesture)
  }

  function setIn<Name extends Group>(
    group: Name,
    change: Partial<BoardSettings[Name]>,
    gesture?: string,
  ): void {
    set({ [group]: { ...current.value[group], ...change } }, gesture)
  }

  return { current, set, setIn }
})
