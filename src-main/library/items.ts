import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import type { Item, ItemChanges, ItemKind } from '../../src-core/api/catalogue.ts'
import { UserError } from '../../src-core/errors.ts'
import type { Library } from '../workstation.ts'
import { transact } from './database.ts'
import { cachedPath } from './decoded-cache.ts'
import { findItem } from './item-search.ts'
import { renamePreset, tidyName } from './preset-names.ts'

export interface FactoryItem extends Pick<Item, 'kind' | 'id' | 'name' | 'notes' | 'tags'> {
  holdsModel?: boolean
}

/** The table that holds each kind's content, by `id`, with its `name`. */
const CONTENT: Record<ItemKind, string | undefined> = {
  preset: 'presets',
  recording: 'recordings',
  drive: 'drives',
  vehicle: 'vehicles',
  group: 'saved_groups',
  test: 'listening_tests',
  project: undefined,
}

export function requireItem({ database }: Library, number: number): Item {
  const item = findItem(database, number)
  if (!item) throw new UserError('That item is no longer in the library.')
  return item
}

function requireOwn({ factory, name }: Item): void {
  if (factory)
    throw new UserError(`"${name}" is a factory item, and read-only. Open it and save a copy.`)
}

/** Makes the list of factory items match this release's, and keeps their favourite marks and projects. */
export function syncFactoryItems({ database }: Library, items: readonly FactoryItem[]): void {
  const upsert = database.prepare(`
    INSERT INTO items (kind, id, name, notes, tags, holds_model, factory, changed_at) VALUES (:kind, :id, :name, :notes, :tags, :model, 1, NULL)
    ON CONFLICT DO UPDATE SET name = :name, notes = :notes, tags = :tags, holds_model = :model
    WHERE factory AND (name, notes, tags, holds_model) != (:name, :notes, :tags, :model)`)
  const drop = database.prepare(
    `DELETE FROM items WHERE factory AND kind || ' ' || id NOT IN (SELECT value FROM json_each(?))`,
  )
  transact(database, () => {
    for (const { kind, id, name, notes, tags, holdsModel } of items)
      upsert.run({
        kind,
        id,
        name,
        notes,
        tags: JSON.stringify(tags),
        model: Number(holdsModel ?? false),
      })
    drop.run(JSON.stringify(items.map(({ kind, id }) => `${kind} ${id}`)))
  })
}

export function addProject({ database }: Library, name: string): number {
  const insert = database.prepare(`INSERT INTO items (kind, id, name) VALUES ('project', ?, ?)`)
  return Number(transact(database, () => insert.run(randomUUID(), name)).lastInsertRowid)
}

function rename(library: Library, { kind, id }: Item, name: string): void {
  if (kind === 'preset') return renamePreset(library, id, name)
  if (!CONTENT[kind]) return
  const { changes } = library.database
    .prepare(`UPDATE OR IGNORE ${CONTENT[kind]} SET name = ? WHERE id = ?`)
    .run(name, id)
  if (changes === 0)
    throw new UserError(
      `Another ${kind}, perhaps in the bin, is called "${name}". Choose another name.`,
    )
}

export function changeItem(library: Library, number: number, changes: ItemChanges): void {
  transact(library.database, () => {
    const item = requireItem(library, number)
    if (changes.name !== undefined || changes.notes !== undefined || changes.tags) requireOwn(item)
    if (changes.project && requireItem(library, changes.project).kind !== 'project')
      throw new UserError('That is not a project.')
    if (changes.name !== undefined) rename(library, item, changes.name)
    const { name, notes, tags, favourite, project } = { ...item, ...changes }
    library.database
      .prepare(
        'UPDATE items SET name = ?, notes = ?, tags = ?, favourite = ?, project = ? WHERE number = ?',
      )
      .run(
        item.kind === 'preset' ? tidyName(name) : name,
        notes,
        JSON.stringify(tags),
        Number(favourite),
        project,
        number,
      )
  })
}

export function approveVersion({ database }: Library, id: string, version: number | null): void {
  const sql = `UPDATE items SET approved_version = :version WHERE kind = 'preset' AND id = :id AND coalesce(:version, 1) BETWEEN 1 AND version`
  if (transact(database, () => database.prepare(sql).run({ id, version })).changes === 0)
    throw new UserError(`The preset has no version ${version}.`)
}

/** Removes what is in the bin for good, and then the audio files that nothing uses any more. */
export function emptyBin(library: Library): void {
  const { database, blobs } = library
  const recordings = database.prepare<[], string>(`SELECT id FROM binned WHERE kind = 'recording'`)
  for (const id of recordings.pluck().all()) rmSync(cachedPath(library, id), { force: true })
  transact(database, () => {
    for (const [kind, table] of Object.entries(CONTENT)) {
      if (table)
        database
          .prepare(`DELETE FROM ${table} WHERE id IN (SELECT id FROM binned WHERE kind = ?)`)
          .run(kind)
    }
    database.exec('DELETE FROM items WHERE binned_at IS NOT NULL')
  })
  transact(database, () =>
    blobs.sweep(new Set(database.prepare<[], string>('SELECT hash FROM audio_uses').pluck().all())),
  )
}
