import type { Database } from 'better-sqlite3'
import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile, errorCode, withFile } from '../files/file-errors.ts'

const BUSY_TIMEOUT_MS = 15_000

/** In order of their numbers. A released migration never changes. */
const MIGRATIONS = Object.entries(
  import.meta.glob<string>('./migrations/*.sql', { query: '?raw', import: 'default', eager: true }),
)
  .sort(([a], [b]) => a.localeCompare(b))
  .map(([, sql]) => sql)

function readVersion(database: Database): number {
  const version = database.pragma('user_version', { simple: true }) as number
  if (version <= MIGRATIONS.length) return version
  throw new UserError('the library comes from a newer Revsmith. Update Revsmith to open it.')
}

/** SQLite does not wait for a lock on this change, and two first launches can meet. */
function switchToWal(database: Database): void {
  for (const deadline = Date.now() + BUSY_TIMEOUT_MS; ;) {
    try {
      database.pragma('journal_mode = WAL')
      return
    } catch (error) {
      if (errorCode(error) !== 'SQLITE_BUSY' || Date.now() > deadline) throw error
    }
  }
}

function prepare(database: Database): void {
  const isCurrent = readVersion(database) === MIGRATIONS.length
  switchToWal(database)
  database.pragma('synchronous = FULL')
  database.pragma('foreign_keys = ON')
  if (isCurrent) return
  const migrate = database.transaction(() => {
    for (const sql of MIGRATIONS.slice(readVersion(database))) database.exec(sql)
    database.pragma(`user_version = ${MIGRATIONS.length}`)
  })
  migrate.immediate()
}

export function openDatabase(home: string): Database {
  const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof import('better-sqlite3')
  const path = join(home, 'library.sqlite')
  return withFile(path, () => {
    mkdirSync(home, { recursive: true })
    const database = new Sqlite(path, { timeout: BUSY_TIMEOUT_MS })
    try {
      prepare(database)
      return database
    } catch (error) {
      database.close()
      throw error
    }
  })
}

/** Runs `work` as one write transaction, which other processes wait for. */
export function transact<Result>(database: Database, work: () => Result): Result {
  try {
    return database.transaction(work).immediate()
  } catch (error) {
    throw error instanceof UserError ? error : aboutFile(database.name, error)
  }
}
