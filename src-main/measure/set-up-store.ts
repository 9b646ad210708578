import type { Database } from 'better-sqlite3'
import { setUpSchema, type SetUp } from '../../src-core/meters/set-up.ts'
import { transact } from '../library/database.ts'

/** A record of another shape would take another key. */
const KEY = 'set-up-1'

export function readSetUp(database: Database): SetUp {
  const query = database.prepare<[string], string>(
    'SELECT document FROM measure_settings WHERE key = ?',
  )
  return setUpSchema.parse(JSON.parse(query.pluck().get(KEY) ?? '{}'))
}

export function saveSetUp(database: Database, setUp: SetUp): void {
  const statement = database.prepare('INSERT OR REPLACE INTO measure_settings VALUES (?, ?)')
  transact(database, () => statement.run(KEY, JSON.stringify(setUp)))
}
