import { z } from 'zod'
import { patchSchema, type Patch } from '../patch/schema.ts'
import { call } from './call.ts'

export interface PresetSummary {
  id: string
  name: string
  tags: string[]
  notes: string
  factory: boolean
  /** Factory presets have neither. */
  version?: number
  savedAt?: string
}

export interface Preset {
  summary: PresetSummary
  patch: Patch
}

export interface PresetVersion {
  version: number
  savedAt: string
}

/** A save that would have hidden another: nothing was written. */
export interface SaveConflict {
  /** `newer`: the preset has been saved elsewhere since it was opened. `name`: another has its name. */
  conflict: 'newer' | 'name'
  other: PresetSummary
  freeName: string
}

const byId = z.object({ id: z.string() })
const byVersion = byId.extend({ version: z.int() })

export const libraryCalls = {
  /** Every preset, or those that have one of the tags. */
  list: call(z.object({ withTags: z.array(z.string()).optional() })).returns<PresetSummary[]>(),
  /** The latest version, unless another is named. */
  open: call(byVersion.partial({ version: true })).returns<Preset>(),
  openStartUp: call(z.object({})).returns<Preset>(),
  startUp: call(z.object({})).returns<string>(),
  setStartUp: call(byId).returns(),
  /** With `onto` this saves the version after the one given; without, a new preset. */
  save: call(z.object({ patch: patchSchema, onto: byVersion.optional() })).returns<
    PresetSummary | SaveConflict
  >(),
  history: call(byId).returns<PresetVersion[]>(),
  /** Saves an earlier version again as the latest. */
  restoreVersion: call(byVersion).returns<PresetSummary>(),
  approve: call(byId.extend({ version: z.int().nullable() })).returns(),
}

export interface LibraryEvents {
  presetsChanged: null
}
