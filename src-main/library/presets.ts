import { randomUUID } from 'node:crypto'
import type {
  Preset,
  PresetSummary,
  PresetVersion,
  SaveConflict,
} from '../../src-core/api/library.ts'
import { bytesOf } from '../../src-core/bytes.ts'
import { UserError } from '../../src-core/errors.ts'
import { formatPatch, parsePatch } from '../../src-core/patch/file.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import type { Library } from '../workstation.ts'
import { transact } from './database.ts'
import { holderOfName, tidyName } from './preset-names.ts'
import { freeRowName } from './row-names.ts'

type SummaryRow = Omit<PresetSummary, 'tags' | 'factory'> & { tags: string }

interface AudioRow {
  key: string
  name: string
  hash: string
}

const SUMMARIES = `SELECT id, name, version, changed_at AS savedAt, tags, notes FROM items WHERE kind = 'preset' AND NOT factory`

function toSummary(row: SummaryRow): PresetSummary {
  return { ...row, tags: JSON.parse(row.tags) as string[], factory: false }
}

export function listPresets({ database }: Library): PresetSummary[] {
  return database
    .prepare<[], SummaryRow>(`${SUMMARIES} AND binned_at IS NULL ORDER BY name COLLATE NOCASE`)
    .all()
    .map(toSummary)
}

/** A preset in the bin answers only to its id. */
export function findPreset({ database }: Library, idOrName: string): PresetSummary | undefined {
  const byId = database.prepare<[string], SummaryRow>(`${SUMMARIES} AND id = ?`)
  const byName = database.prepare<[string], SummaryRow>(
    `${SUMMARIES} AND binned_at IS NULL AND id = (SELECT id FROM presets WHERE name = ?)`,
  )
  const row = byId.get(idOrName) ?? byName.get(tidyName(idOrName))
  return row && toSummary(row)
}

/** Newest first. */
export function listVersions({ database }: Library, id: string): PresetVersion[] {
  const sql =
    'SELECT version, saved_at AS savedAt FROM preset_versions WHERE preset_id = ? ORDER BY version DESC'
  return database.prepare<[string], PresetVersion>(sql).all(id)
}

/** The version that the summary names, under the name, notes and tags that the preset has now. */
export async function readPreset(
  { database, blobs }: Library,
  summary: PresetSummary,
): Promise<Preset> {
  const { id, version, name, notes, tags } = summary
  const where = 'WHERE preset_id = :id AND version = :version'
  const document = database
    .prepare<object, string>(`SELECT document FROM preset_versions ${where}`)
    .pluck()
    .get({ id, version })
  if (document === undefined) throw new UserError(`"${name}" has no version ${version}.`)
  const patch = { ...parsePatch(document), name, notes, tags }
  const rows = database
    .prepare<object, AudioRow>(`SELECT key, name, hash FROM preset_audio ${where} ORDER BY rowid`)
    .all({ id, version })
  for (const row of rows)
    patch.audio[row.key] = {
      name: row.name,
      samples: new Int16Array((await blobs.read(row.hash)).buffer),
    }
  return { summary, patch }
}

/** Which preset a save goes to: a new one, the one of the same name if there is one, or the one last seen at a version. */
export type SaveTarget = 'new' | 'by-name' | { id: string; version: number }

function findConflict(
  library: Library,
  name: string,
  id: string,
  target: SaveTarget,
): SaveConflict | undefined {
  const [own, holder] = [id, holderOfName(library, name)].map((key) =>
    key === undefined ? undefined : findPreset(library, key),
  )
  if (own && typeof target === 'object' && own.version !== target.version) {
    return {
      conflict: 'newer',
      other: own,
      freeName: freeRowName(library.database, 'presets', name),
    }
  }
  return holder && holder.id !== id
    ? { conflict: 'name', other: holder, freeName: freeRowName(library.database, 'presets', name) }
    : undefined
}

function addVersion(
  library: Library,
  id: string,
  patch: Patch,
  document: string,
  audio: readonly AudioRow[],
): PresetSummary {
  const { database } = library
  const { name, tags, notes } = patch
  const version = (findPreset(library, id)?.version ?? 0) + 1
  const savedAt = new Date().toISOString()
  database
    .prepare(
      'INSERT INTO presets (id, name) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET name = excluded.name',
    )
    .run(id, name)
  database
    .prepare('INSERT INTO preset_versions VALUES (?, ?, ?, ?)')
    .run(id, version, savedAt, document)
  const addAudio = database.prepare(
    'INSERT INTO preset_audio VALUES (:id, :version, :key, :name, :hash)',
  )
  for (const row of audio) addAudio.run({ id, version, ...row })
  return { id, name, version, savedAt, tags, notes, factory: false }
}

/** Every save adds a version; none replaces one, and none hides a version that its author has not seen. */
export async function savePreset(
  library: Library,
  unsaved: Patch,
  target: 'by-name',
): Promise<PresetSummary>
export async function savePreset(
  library: Library,
  unsaved: Patch,
  target: SaveTarget,
): Promise<PresetSummary | SaveConflict>
export async function savePreset(
  library: Library,
  unsaved: Patch,
  target: SaveTarget,
): Promise<PresetSummary | SaveConflict> {
  const patch = { ...unsaved, name: tidyName(unsaved.name) }
  const document = formatPatch({ ...patch, audio: {} })
  const audio: AudioRow[] = []
  for (const [key, { name, samples }] of Object.entries(patch.audio))
    audio.push({ key, name, hash: await library.blobs.putBytes(bytesOf(samples)) })

  return transact(library.database, () => {
    const namesake = target === 'by-name' ? holderOfName(library, patch.name) : undefined
    const id = typeof target === 'object' ? target.id : (namesake ?? randomUUID())
    return (
      findConflict(library, patch.name, id, target) ??
      addVersion(library, id, patch, document, audio)
    )
  })
}
