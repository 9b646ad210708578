import type { Database } from 'better-sqlite3'
import { freeName } from '../../src-core/library/free-name.ts'

/** A name that no row of the table has, other than the row `id`. */
export function freeRowName(
  database: Database,
  table: 'presets' | 'drives' | 'vehicles',
  name: string,
  id = '',
): string {
  const holder = database.prepare(`SELECT 1 FROM ${table} WHERE name = ? AND id <> ?`)
  return freeName(name, (candidate) => holder.get(candidate, id) !== undefined)
}
