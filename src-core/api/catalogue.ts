import { z } from 'zod'
import { MAX_NAME_LENGTH, patchSchema } from '../patch/schema.ts'
import { call } from './call.ts'

export const ITEM_KINDS = [
  'preset',
  'recording',
  'drive',
  'vehicle',
  'group',
  'test',
  'project',
] as const
export type ItemKind = (typeof ITEM_KINDS)[number]

/** Anything in the library. `number` is its key here; `id` is its key among its own kind. */
export interface Item {
  number: number
  kind: ItemKind
  id: string
  name: string
  notes: string
  tags: string[]
  favourite: boolean
  factory: boolean
  /** A preset that holds a model of a recording. */
  holdsModel: boolean
  project: number | null
  version: number | null
  approvedVersion: number | null
  changedAt: string | null
  binnedAt: string | null
}

export const THUMBNAIL = { width: 96, height: 36, rangeDb: 70 }

export interface Verification {
  problems: string[]
  presetVersions: number
  audioFiles: number
}

export const shelfSchema = z.object({
  kind: z.enum(ITEM_KINDS).optional(),
  project: z.int().optional(),
  only: z.enum(['favourites', 'models', 'bin']).optional(),
})
export type Shelf = z.infer<typeof shelfSchema>

export const itemChangesSchema = z
  .object({
    name: z.string().trim().min(1).max(MAX_NAME_LENGTH),
    notes: patchSchema.shape.notes.unwrap(),
    tags: patchSchema.shape.tags.unwrap(),
    favourite: z.boolean(),
    project: z.int().nullable(),
  })
  .partial()
export type ItemChanges = z.infer<typeof itemChangesSchema>

const byNumber = z.object({ number: z.int() })
const nothing = z.object({})

export const catalogueCalls = {
  browse: call(
    shelfSchema.extend({
      query: z.string().max(500).default(''),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(1000).default(1000),
    }),
  ).returns<{ total: number; items: Item[] }>(),
  find: call(byNumber).returns<Item | null>(),
  change: call(byNumber.extend({ changes: itemChangesSchema })).returns(),
  addProject: call(z.object({ name: itemChangesSchema.shape.name.unwrap() })).returns<number>(),
  setBinned: call(byNumber.extend({ binned: z.boolean() })).returns(),
  emptyBin: call(nothing).returns(),
  /** As `thumbnailOf` gives it; empty where the item cannot be played. */
  thumbnail: call(byNumber).returns<Uint8Array>(),
  /** Channels at the engine's rate. */
  audition: call(byNumber).returns<Float32Array[]>(),

  verify: call(nothing).returns<Verification>(),
  /** The backup waits among the uploads, to be read and discarded. */
  backUp: call(nothing).returns<{ upload: string; bytes: number; warnings: string[] }>(),
  /** Returns the place where the library's earlier state was put. */
  restore: call(z.object({ upload: z.string() })).returns<string | null>(),
}

export interface CatalogueEvents {
  /** An item of any kind may have changed or gone. */
  catalogueChanged: null
}
