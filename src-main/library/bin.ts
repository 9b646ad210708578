import type { Database } from 'better-sqlite3'
import type { ItemKind } from '../../src-core/api/catalogue.ts'
import { transact } from './database.ts'

/** How anything is deleted: its content stays until the bin is emptied. */
export function setBinned(database: Database, kind: ItemKind, id: string, isBinned = true): void {
  const update = database.prepare(
    'UPDATE items SET binned_at = ? WHERE kind = ? AND id = ? AND NOT factory',
  )
  transact(database, () => update.run(isBinned ? new Date().toISOString() : null, kind, id))
}

/** The SQL condition that a row of this kind, by its `id`, is not in the bin. */
export function notBinned(kind: ItemKind): string {
  return `id NOT IN (SELECT id FROM binned WHERE kind = '${kind}')`
}
