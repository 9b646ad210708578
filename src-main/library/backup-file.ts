// A backup is a SQLite file that only holds other files, in parts: so it has no limit of size, and
// can be read anywhere.
import type { Database } from 'better-sqlite3'
import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs'
import { UserError } from '../../src-core/errors.ts'

/** "RVSB" */
const APPLICATION_ID = 0x52565342
const BACKUP_VERSION = 1
const PART_BYTES = 4 * 2 ** 20

export const DATABASE_ENTRY = 'library.sqlite'

export function startBackup(backup: Database): void {
  backup.exec(`
    PRAGMA journal_mode = OFF;
    PRAGMA synchronous = OFF;
    PRAGMA application_id = ${APPLICATION_ID};
    PRAGMA user_version = ${BACKUP_VERSION};
    CREATE TABLE files (name TEXT PRIMARY KEY, hash TEXT NOT NULL) STRICT;
    CREATE TABLE parts (name TEXT, part INTEGER, bytes BLOB NOT NULL, PRIMARY KEY (name, part)) STRICT`)
}

export function isBackup(file: Database): boolean {
  if (file.pragma('application_id', { simple: true }) !== APPLICATION_ID) return false
  if ((file.pragma('user_version', { simple: true }) as number) <= BACKUP_VERSION) return true
  throw new UserError('the backup comes from a newer Revsmith. Update Revsmith to restore it.')
}

/** Returns the file's hash. */
export function addEntry(backup: Database, name: string, path: string): string {
  const hash = createHash('sha256')
  const buffer = Buffer.allocUnsafe(PART_BYTES)
  const insert = backup.prepare('INSERT INTO parts VALUES (?, ?, ?)')
  const file = openSync(path, 'r')
  try {
    for (let part = 0, length; (length = readSync(file, buffer)) > 0; part++) {
      hash.update(buffer.subarray(0, length))
      insert.run(name, part, buffer.subarray(0, length))
    }
  } finally {
    closeSync(file)
  }
  const digest = hash.digest('hex')
  backup.prepare('INSERT INTO files VALUES (?, ?)').run(name, digest)
  return digest
}

export function extractEntry(backup: Database, name: string, path: string): void {
  const hash = createHash('sha256')
  const file = openSync(path, 'w')
  try {
    for (const bytes of backup
      .prepare<[string], Buffer>('SELECT bytes FROM parts WHERE name = ? ORDER BY part')
      .pluck()
      .iterate(name)) {
      hash.update(bytes)
      writeFileSync(file, bytes)
    }
  } finally {
    closeSync(file)
  }
  const stated = backup
    .prepare<[string], string>('SELECT hash FROM files WHERE name = ?')
    .pluck()
    .get(name)
  if (hash.digest('hex') !== stated) throw new UserError('the backup is damaged. Use another.')
}

export function hasEntry(backup: Database, name: string): boolean {
  return backup.prepare('SELECT 1 FROM files WHERE name = ?').get(name) !== undefined
}
