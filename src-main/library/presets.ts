import { randomUUID } from 'node:crypto'
import type { Preset, PresetSummary } from '../../src-core/api/library.ts'
import { bytesOf } from '../../src-core/checksum.ts'
import { UserError } from '../../src-core/errors.ts'
import { formatPatch, parsePatch } from '../../src-core/patch/file.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import type { Library } from '../workstation.ts'
import { transact } from './database.ts'
import { factoryPresetIds } from './factory-presets.ts'

interface SummaryRow {
  id: string
  name: string
  version: number
  savedAt: string
  tags: string
  notes: string
}

interface AudioRow {
  key: string
  name: string
  hash: string
}

const LATEST = `
  SELECT id, name, version, saved_at AS savedAt, document -> 'tags' AS tags, document ->> 'notes' AS notes
  FROM presets JOIN preset_versions ON preset_id = id
  WHERE version = (SELECT max(version) FROM preset_versions WHERE preset_id = id)`

function toSummary(row: SummaryRow): PresetSummary {
  return { ...row, tags: JSON.parse(row.tags) as string[], factory: false }
}

/** One spelling for names that look the same. */
function tidyName(name: string): string {
  return name.trim().normalize('NFC')
}

export function listPresets({ database }: Library): PresetSummary[] {
  return database
    .prepare<[], SummaryRow>(`${LATEST} ORDER BY name COLLATE NOCASE`)
    .all()
    .map(toSummary)
}

export function findPreset({ database }: Library, idOrName: string): PresetSummary | undefined {
  const row = database
    .prepare<{ key: string }, SummaryRow>(
      `${LATEST} AND (id = :key OR name = :key) ORDER BY id = :key DESC`,
    )
    .get({ key: tidyName(idOrName) })
  return row && toSummary(row)
}

export async function readPreset(
  { database, blobs }: Library,
  summary: PresetSummary,
): Promise<Preset> {
  const where = 'WHERE preset_id = :id AND version = :version'
  const key = { id: summary.id, version: summary.version }
  const patch = parsePatch(
    database.prepare(`SELECT document FROM preset_versions ${where}`).pluck().get(key) as string,
  )
  const rows = database
    .prepare<object, AudioRow>(`SELECT key, name, hash FROM preset_audio ${where} ORDER BY rowid`)
    .all(key)
  for (const { key: audioKey, name, hash } of rows) {
    patch.audio[audioKey] = { name, samples: new Int16Array((await blobs.read(hash)).buffer) }
  }
  return { summary, patch }
}

/** Which preset a save goes to: a new one, the one of the same name if there is one, or a given one. */
export type SaveTarget = 'new' | 'by-name' | { id: string }

function chooseId(library: Library, name: string, target: SaveTarget): string {
  if (factoryPresetIds().includes(name))
    throw new UserError(`"${name}" is the id of a factory preset. Choose another name.`)
  const holder = library.database
    .prepare('SELECT id FROM presets WHERE name = ?')
    .pluck()
    .get(name) as string | undefined
  const id =
    typeof target === 'object'
      ? target.id
      : ((target === 'by-name' ? holder : undefined) ?? randomUUID())
  if (holder && holder !== id)
    throw new UserError(`The library already has a preset "${name}". Choose another name.`)
  return id
}

/** Every save adds a version; none replaces one. */
export async function savePreset(
  library: Library,
  patch: Patch,
  target: SaveTarget,
): Promise<PresetSummary> {
  const { database, blobs } = library
  const name = tidyName(patch.name)
  const document = formatPatch({ ...patch, name, audio: {} })
  const audio: AudioRow[] = []
  for (const [key, item] of Object.entries(patch.audio)) {
    audio.push({ key, name: item.name, hash: await blobs.putBytes(bytesOf(item.samples)) })
  }

  return transact(database, () => {
    const id = chooseId(library, name, target)
    const version = (findPreset(library, id)?.version ?? 0) + 1
    const savedAt = new Date().toISOString()
    database
      .prepare(
        'INSERT INTO presets (id, name) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET name = excluded.name',
      )
      .run(id, name)
    database
      .prepare(
        'INSERT INTO preset_versions (preset_id, version, saved_at, document) VALUES (?, ?, ?, ?)',
      )
      .run(id, version, savedAt, document)
    const addAudio = database.prepare(
      'INSERT INTO preset_audio VALUES (:id, :version, :key, :name, :hash)',
    )
    for (const row of audio) addAudio.run({ id, version, ...row })
    return { id, name, version, savedAt, tags: patch.tags, notes: patch.notes, factory: false }
  })
}
