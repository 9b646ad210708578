import type { Database } from 'better-sqlite3'
import { MAX_NAME_LENGTH } from '../../src-core/patch/schema.ts'

/** The name, with a number after it if another row has it. */
export function freeName(
  database: Database,
  table: 'drives' | 'vehicles',
  name: string,
  id: string,
): string {
  const taken = database.prepare(`SELECT 1 FROM ${table} WHERE name = ? AND id <> ?`)
  let free = name
  for (let number = 2; taken.get(free, id); number++)
    free = `${name.slice(0, MAX_NAME_LENGTH - 8)} ${number}`
  return free
}
