import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { SavedGroup } from '../../src-core/api/editor.ts'
import { extractFragment } from '../../src-core/patch/fragment.ts'
import { groupItem } from '../../src-core/patch/items.ts'
import { withMacrosApplied } from '../../src-core/patch/macros.ts'
import { api, onEvent } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/questions.ts'
import { usePatch } from './patch.ts'

/** The groups that the library keeps for use in any patch. */
export const useSavedGroups = defineStore('saved-groups', () => {
  const list = shallowRef<SavedGroup[]>([])

  async function refresh(): Promise<void> {
    list.value = await api.editor.listGroups({})
  }

  async function save(groupId: string): Promise<void> {
    const fragment = withMacrosApplied(extractFragment(usePatch().patch, [groupItem(groupId)]))
    const { name } = fragment
    const text = `The palette already has a group “${name}”. To keep both, cancel and rename this one.`
    if (
      list.value.some((group) => group.name === name) &&
      !(await ask('Replace the saved group?', text, ['Replace']))
    )
      return
    await api.editor.saveGroup({ fragment })
    useNotices().show('done', `Saved “${name}” to the palette.`)
  }

  async function remove(name: string): Promise<void> {
    const text = `“${name}” leaves the palette for good. Patches that use it keep their copy.`
    if (await ask('Remove the saved group?', text, ['Remove']))
      await api.editor.removeGroup({ name })
  }

  onEvent('savedGroupsChanged', () => void refresh())
  void refresh()
  return { list, save, remove }
})
