import type { Database, Options } from 'better-sqlite3'
import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile, errorCode, withFile } from '../files/file-errors.ts'

const BUSY_TIMEOUT_MS = 15_000

/** In order of their numbers. A released migration never changes. */
const MIGRATIONS = Object.entries(
  import.meta.glob<string>('./migrations/*.sql', { query: '?raw', import: 'default', eager: true }),
)
  .sort(([a], [b]) => (a < b ? -1 : 1))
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

/** A new path in the library's folder of backups. */
export function backupPath(home: string, occasion: string, extension: string): string {
  const folder = join(home, 'backups')
  mkdirSync(folder, { recursive: true })
  return join(
    folder,
    `${occasion}-${new Date().toISOString().replace(/[:.]/g, '-')}-${process.pid}${extension}`,
  )
}

function prepare(database: Database): void {
  const version = readVersion(database)
  switchToWal(database)
  database.pragma('synchronous = FULL')
  database.pragma('foreign_keys = ON')
  if (version === MIGRATIONS.length) return

  // The database alone is enough, since no migration touches the audio folder.
  if (version > 0)
    database
      .prepare('VACUUM INTO ?')
      .run(backupPath(dirname(database.name), `before-migration-from-${version}`, '.sqlite'))
  const migrate = database.transaction(() => {
    for (const sql of MIGRATIONS.slice(readVersion(database))) database.exec(sql)
    database.pragma(`user_version = ${MIGRATIONS.length}`)
  })
  migrate.immediate()
}

/** Loads the native module only when a database is wanted. */
export function openSqlite(path: string, options: Options = {}): Database {
  const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof import('better-sqlite3')
  return new Sqlite(path, { timeout: BUSY_TIMEOUT_MS, ...options })
}

export function openDatabase(home: string): Database {
  const path = join(home, 'library.sqlite')
  return withFile(path, () => {
    mkdirSync(home, { recursive: true })
    const database = openSqlite(path)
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
