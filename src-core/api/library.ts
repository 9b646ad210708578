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

export const libraryCalls = {
  list: call(z.object({})).returns<PresetSummary[]>(),
  open: call(z.object({ id: z.string() })).returns<Preset>(),
  openStartUp: call(z.object({})).returns<Preset>(),
  /** With an id this saves that preset's next version; without, a new preset. */
  save: call(z.object({ patch: patchSchema, id: z.string().optional() })).returns<PresetSummary>(),
}

export interface LibraryEvents {
  presetsChanged: null
}
