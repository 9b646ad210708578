import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { Autosave } from '../../src-core/api/editor.ts'
import { messageOf } from '../../src-core/errors.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { api, isConnected } from '../main-process/api.ts'
import { useNotices } from '../shell/notices.ts'
import { usePatchFiles } from './patch-files.ts'
import { usePatch, type Side } from './patch.ts'

const DELAY_MS = 1000
const SIDES = ['A', 'B'] as const

/** Keeps each side's unsaved work in the library, and offers what an earlier window left there. */
export const useAutosave = defineStore('autosave', () => {
  const editor = usePatch()
  const abandoned = shallowRef<Autosave[]>([])
  const ids = { A: crypto.randomUUID(), B: crypto.randomUUID() }
  const written: Partial<Record<Side, Patch>> = {}
  let writing = Promise.resolve()
  let timer: number | undefined

  function unsavedWork(side: Side): { patch: Patch; presetId?: string } | undefined {
    if (side === editor.side)
      return editor.isUnsaved ? { patch: editor.patch, presetId: editor.origin?.id } : undefined
    return editor.other && editor.isOtherUnsaved
      ? { patch: editor.other.history.present, presetId: editor.other.origin?.id }
      : undefined
  }

  async function write(side: Side): Promise<void> {
    const [id, work] = [ids[side], unsavedWork(side)]
    if (work?.patch === written[side]) return
    if (work) {
      const isWritten =
        work.patch.audio === written[side]?.audio &&
        (await api.editor.writeAutosave({
          id,
          ...work,
          patch: { ...work.patch, audio: {} },
          keepsAudio: true,
        }))
      if (!isWritten) await api.editor.writeAutosave({ id, ...work, keepsAudio: false })
    } else {
      await api.editor.removeAutosave({ id })
    }
    written[side] = work?.patch
  }

  /** The side in view goes first, so that work which changes sides is never in neither. */
  function flush(): Promise<void> {
    clearTimeout(timer)
    timer = undefined
    const writeBoth = (): Promise<void> => write(editor.side).then(() => write(editor.otherSide))
    writing = writing.then(writeBoth, writeBoth)
    return writing
  }

  function flushOrWarn(): void {
    flush().catch((error: unknown) => {
      if (isConnected.value)
        useNotices().show(
          'warning',
          `Autosave failed, so save or export the patch. ${messageOf(error)}`,
        )
    })
  }

  async function discard(id: string): Promise<void> {
    await api.editor.removeAutosave({ id })
    abandoned.value = await api.editor.listAutosaves({})
  }

  /** The old copy goes only once this window has written its own. */
  async function recover(id: string): Promise<void> {
    const [{ patch, presetId }, presets] = await Promise.all([
      api.editor.readAutosave({ id }),
      api.library.list({}),
    ])
    const origin = presets.find((preset) => preset.id === presetId)
    if (!(await usePatchFiles().open(patch, origin, false))) return
    await flush()
    await discard(id)
  }

  // The hold ends only with the connection, which the window reports by itself.
  for (const side of SIDES) api.editor.holdAutosave({ id: ids[side] }).catch(() => undefined)
  void api.editor.listAutosaves({}).then((list) => (abandoned.value = list))
  watch(
    [() => editor.patch, () => editor.other],
    () => (timer ??= window.setTimeout(flushOrWarn, DELAY_MS)),
  )
  watch([() => editor.saved, () => editor.opened], flushOrWarn)
  window.addEventListener('beforeunload', flushOrWarn)

  return { abandoned, recover, discard }
})
