import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { naming, UserError } from '../../src-core/errors.ts'
import { formatPatch, MAX_PATCH_FILE_BYTES, parsePatch } from '../../src-core/patch/file.ts'
import { extractFragment } from '../../src-core/patch/fragment.ts'
import { boundsOf, removeItems } from '../../src-core/patch/items.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useAdding } from './adding.ts'
import { usePatch } from './patch.ts'
import { useView } from './view.ts'

function isForGraph({ target }: ClipboardEvent): boolean {
  const isTyping = target instanceof Element && target.closest('input, textarea, dialog') !== null
  return currentWorkspace.value === 'design' && !isTyping
}

function fragmentIn(text: string): Patch | undefined {
  if (!/"format":\s*"revpatch"/.test(text.slice(0, 200))) return undefined
  try {
    if (text.length > MAX_PATCH_FILE_BYTES) throw new UserError('the patch is too large to paste.')
    return parsePatch(text)
  } catch (error) {
    throw naming('The clipboard', error)
  }
}

/** A selection travels as `.revpatch` text, so it pastes into another window, or into a message. */
export const useClipboard = defineStore('clipboard', () => {
  const editor = usePatch()
  const view = useView()
  /** For the menu, since only the paste key may read the system's clipboard. */
  const copied = shallowRef<Patch>()

  const selection = (): Patch => extractFragment(editor.patch, editor.selectedIds)

  /** Returns the text for the system's clipboard. */
  function take(removes: boolean): string {
    copied.value = selection()
    if (removes) editor.edit((patch) => removeItems(patch, editor.selectedIds))
    return formatPatch(copied.value)
  }

  function paste(fragment = copied.value): void {
    if (fragment) useAdding().addFragment(fragment, view.landingPlace())
  }

  for (const name of ['copy', 'cut'] as const) {
    document.addEventListener(name, (event) => {
      if (!isForGraph(event) || view.selectedBoxes.length === 0 || getSelection()?.toString())
        return
      event.preventDefault()
      event.clipboardData?.setData('text/plain', take(name === 'cut'))
    })
  }
  document.addEventListener('paste', (event) => {
    if (!isForGraph(event)) return
    event.preventDefault()
    // As a promise, so that a refusal becomes a notice.
    void Promise.resolve(event.clipboardData?.getData('text/plain') ?? '').then((text) =>
      paste(fragmentIn(text)),
    )
  })

  return {
    copied,
    copy: () => navigator.clipboard.writeText(take(false)),
    cut: () => navigator.clipboard.writeText(take(true)),
    paste: () => paste(),
    duplicate: () => useAdding().addFragment(selection(), boundsOf(view.selectedBoxes)),
  }
})
