import type { Database } from 'better-sqlite3'
import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Progress } from '../../src-core/api/call.ts'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile, errorCode } from '../files/file-errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import { DATABASE_ENTRY, extractEntry, hasEntry, isBackup } from './backup-file.ts'
import { backUpLibrary } from './backup.ts'
import { BlobStore } from './blob-store.ts'
import { backupPath, openDatabase, openSqlite } from './database.ts'
import { problemsOfDatabase } from './verify.ts'

const DAMAGE_CODES = /^SQLITE_(NOTADB|CORRUPT)/

/** A backup, or a bare database such as the copy that is made before a migration. */
function unpackDatabase(source: Database, folder: string): Database {
  const path = join(folder, DATABASE_ENTRY)
  if (isBackup(source)) extractEntry(source, DATABASE_ENTRY, path)
  else if (source.prepare(`SELECT 1 FROM sqlite_schema WHERE name = 'preset_versions'`).get())
    source.prepare('VACUUM INTO ?').run(path)
  else throw new UserError('this is not a Revsmith backup.')
  try {
    return openDatabase(folder)
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.message.replace(`${path}: `, '')) : error
  }
}

async function unpack(
  file: NamedFile,
  blobs: BlobStore,
  scratch: string,
  progress?: Progress,
): Promise<Database> {
  let source: Database | undefined
  let restored: Database | undefined
  try {
    if (!statSync(file.path).isFile()) throw new UserError('this is a folder, not a backup file.')
    const backup = (source = openSqlite(file.path, { readonly: true }))
    restored = unpackDatabase(backup, scratch)
    const [problem] = problemsOfDatabase(restored)
    if (problem) throw new UserError(`the backup is damaged. ${problem}`)
    const hashes = isBackup(backup)
      ? restored.prepare<[], string>('SELECT DISTINCT hash FROM audio_uses').pluck().all()
      : []
    for (const [index, hash] of hashes.entries()) {
      progress?.(index / hashes.length, 'Restoring audio')
      if (/^[0-9a-f]{64}$/.test(hash) && hasEntry(backup, hash))
        await blobs.put(hash, async (path) => extractEntry(backup, hash, path))
    }
    return restored
  } catch (error) {
    restored?.close()
    throw aboutFile(
      file.name,
      DAMAGE_CODES.test(errorCode(error))
        ? new UserError('this is not a Revsmith backup, or it is damaged or cut short.')
        : error,
    )
  } finally {
    source?.close()
  }
}

/** Keeps the library as it is now: as a backup, or, where it is too damaged for that, as its bare files. */
function putAside(home: string, blobs: BlobStore, scratch: string): string | undefined {
  const live = join(home, DATABASE_ENTRY)
  if (!existsSync(live)) return undefined
  let database: Database | undefined
  try {
    database = openDatabase(home)
    const path = backupPath(home, 'before-restore', '.revbackup')
    backUpLibrary({ database, blobs }, path, join(scratch, 'snapshot'))
    return path
  } catch (error) {
    if (!DAMAGE_CODES.test(errorCode(error instanceof UserError ? error.cause : error)))
      throw aboutFile(live, error)
    database?.close()
    const path = backupPath(home, 'damaged', '.sqlite')
    for (const suffix of ['', '-wal', '-shm'].filter((end) => existsSync(live + end)))
      renameSync(live + suffix, path + suffix)
    return path
  } finally {
    database?.close()
  }
}

/**
 * Replaces the library with a backup, once that has been checked in full. The last step is a single
 * SQLite transaction, which open windows see like any other. Returns where the old library was put.
 */
export async function restoreLibrary(
  home: string,
  file: NamedFile,
  scratch: string,
  progress?: Progress,
): Promise<string | undefined> {
  const blobs = new BlobStore(join(home, 'audio'))
  const restored = await unpack(file, blobs, scratch, progress)
  try {
    mkdirSync(home, { recursive: true })
    const kept = putAside(home, blobs, scratch)
    await restored.backup(join(home, DATABASE_ENTRY))
    return kept
  } catch (error) {
    throw aboutFile(home, error)
  } finally {
    restored.close()
  }
}
