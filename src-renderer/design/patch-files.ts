import { defineStore } from 'pinia'
import { watchEffect } from 'vue'
import type { PresetSummary } from '../../src-core/api/library.ts'
import { addNode, createNode } from '../../src-core/patch/edits.ts'
import { formatPatch, MAX_PATCH_FILE_BYTES, parsePatch } from '../../src-core/patch/file.ts'
import { findProblems } from '../../src-core/patch/problems.ts'
import { emptyPatch, type Patch } from '../../src-core/patch/schema.ts'
import { savePreset } from '../library/save-preset.ts'
import { api } from '../main-process/api.ts'
import { readTextFile, saveAs } from '../shell/files.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/questions.ts'
import { usePatch } from './patch.ts'

/** Opens and saves the patch being edited. Unsaved work is never dropped without asking. */
export const usePatchFiles = defineStore('patch-files', () => {
  const editor = usePatch()
  const notices = useNotices()

  /** A factory preset is saved as a new one of the user's. */
  async function save(): Promise<void> {
    const { patch, origin, opened, side } = editor
    const summary = await savePreset(patch, origin)

    // A copy has a name of its own.
    const saved = summary.name === patch.name ? patch : { ...patch, name: summary.name }
    if (editor.patch === patch) editor.edit(() => saved)
    if (editor.opened === opened) editor.markSaved(side, { origin: summary, saved })
    notices.show('done', `Saved “${summary.name}” as version ${summary.version}.`)
  }

  async function mayDropOtherSide(): Promise<boolean> {
    if (!editor.isOtherUnsaved) return true
    const answer = await ask(
      `Discard side ${editor.otherSide}?`,
      `Side ${editor.otherSide} of the comparison has changes that are not in the library. To keep them, cancel, switch to it and save.`,
      ['Discard'],
    )
    return answer !== undefined
  }

  async function mayReplace(): Promise<boolean> {
    if (!(await mayDropOtherSide())) return false
    if (!editor.isUnsaved) return true
    const answer = await ask(
      'Save changes?',
      `“${editor.patch.name}” has changes that are not in the library.`,
      ['Discard', 'Save'],
    )
    if (answer === 'Save') await save()
    return answer !== undefined
  }

  /** Shows a patch in Design. Without `origin` or `isSaved` it counts as unsaved work. */
  async function open(
    patch: Patch,
    origin?: PresetSummary,
    isSaved = origin !== undefined,
  ): Promise<boolean> {
    if (!(await mayReplace())) return false
    editor.replace(patch, origin, isSaved)
    currentWorkspace.value = 'design'
    const [problem] = findProblems(patch)
    if (problem) notices.show('error', `Part of “${patch.name}” cannot play. ${problem.message}`)
    return true
  }

  async function openPreset(id: string): Promise<void> {
    const { patch, summary } = await api.library.open({ id })
    await open(patch, summary)
  }

  async function openStartUp(): Promise<void> {
    const { patch, summary } = await api.library.openStartUp({})
    editor.replace(patch, summary, true)
  }

  window.addEventListener(
    'beforeunload',
    (event) => (editor.isUnsaved || editor.isOtherUnsaved) && event.preventDefault(),
  )
  watchEffect(
    () => (document.title = `${editor.patch.name}${editor.isUnsaved ? ' *' : ''} – Revsmith`),
  )

  return {
    save,
    mayDropOtherSide,
    open,
    openPreset,
    openStartUp,
    openFile: async (file: File) =>
      void (await open(
        await readTextFile(file, MAX_PATCH_FILE_BYTES, parsePatch),
        undefined,
        true,
      )),
    openNew: () =>
      open(
        addNode(emptyPatch('Untitled'), createNode('output', 'output', { x: 400 })),
        undefined,
        true,
      ),
    exportFile: () => saveAs(`${editor.patch.name}.revpatch`, [formatPatch(editor.patch)]),
  }
})
