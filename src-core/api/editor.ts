import { z } from 'zod'
import { patchSchema, type Patch, type PatchAudio } from '../patch/schema.ts'
import { call } from './call.ts'

/** Unsaved work that no open window holds. */
export interface Autosave {
  id: string
  name: string
  savedAt: string
}

export interface SavedGroup {
  name: string
  nodeCount: number
}

const byId = z.object({ id: z.string().min(1).max(100) })
const byName = z.object({ name: z.string() })

export const editorCalls = {
  /** Lasts as long as the window, and until then keeps its autosave from being offered for recovery. */
  holdAutosave: call(byId).returns(),
  /** With `keepsAudio` the patch comes without its audio, and false means that none was there to keep. */
  writeAutosave: call(
    byId.extend({ patch: patchSchema, presetId: z.string().optional(), keepsAudio: z.boolean() }),
  ).returns<boolean>(),
  listAutosaves: call(z.object({})).returns<Autosave[]>(),
  readAutosave: call(byId).returns<{ patch: Patch; presetId?: string }>(),
  removeAutosave: call(byId).returns(),

  listGroups: call(z.object({})).returns<SavedGroup[]>(),
  /** Replaces any saved group of the fragment's name. */
  saveGroup: call(z.object({ fragment: patchSchema })).returns(),
  readGroup: call(byName).returns<Patch>(),
  removeGroup: call(byName).returns(),

  /** The factory presets' saws, bells and noises: the id of each name. */
  listSources: call(z.object({})).returns<Record<string, string>>(),
  readSource: call(byId).returns<PatchAudio>(),
}

export interface EditorEvents {
  savedGroupsChanged: null
}
