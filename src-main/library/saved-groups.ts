import type { Database } from 'better-sqlite3'
import { randomUUID } from 'node:crypto'
import type { SavedGroup } from '../../src-core/api/editor.ts'
import { UserError } from '../../src-core/errors.ts'
import { formatPatch, parsePatch } from '../../src-core/patch/file.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { notBinned, setBinned } from './bin.ts'
import { transact } from './database.ts'

export function listGroups(database: Database): SavedGroup[] {
  return database
    .prepare<[], SavedGroup>(
      `SELECT name, node_count AS nodeCount FROM saved_groups WHERE ${notBinned('group')} ORDER BY name COLLATE NOCASE`,
    )
    .all()
}

export function saveGroup(database: Database, fragment: Patch): void {
  const row = [randomUUID(), fragment.name, fragment.nodes.length, formatPatch(fragment)]
  transact(database, () =>
    database
      .prepare(
        `INSERT INTO saved_groups (id, name, node_count, document) VALUES (?, ?, ?, ?)
         ON CONFLICT (name) DO UPDATE SET node_count = excluded.node_count, document = excluded.document`,
      )
      .run(row),
  )
}

export function readGroup(database: Database, name: string): Patch {
  const document = database
    .prepare<[string], string>('SELECT document FROM saved_groups WHERE name = ?')
    .pluck()
    .get(name)
  if (document === undefined) throw new UserError(`The library no longer has the group "${name}".`)
  return parsePatch(document)
}

export function removeGroup(database: Database, name: string): void {
  const id = database
    .prepare<[string], string>('SELECT id FROM saved_groups WHERE name = ?')
    .pluck()
    .get(name)
  if (id) setBinned(database, 'group', id)
}
