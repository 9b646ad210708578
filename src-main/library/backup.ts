import { existsSync, rmSync } from 'node:fs'
import type { Progress } from '../../src-core/api/call.ts'
import type { Library } from '../workstation.ts'
import { addEntry, DATABASE_ENTRY, startBackup } from './backup-file.ts'
import { openSqlite } from './database.ts'

/**
 * Writes the whole library, as it stood at one moment, into an empty file. `scratch` is a free path.
 * Returns the hashes of audio files that had to be left out because they are missing or damaged.
 */
export function backUpLibrary(
  { database, blobs }: Library,
  path: string,
  scratch: string,
  progress?: Progress,
): string[] {
  database.prepare('VACUUM INTO ?').run(scratch)
  const [snapshot, backup] = [scratch, path].map((file) => openSqlite(file))
  try {
    const hashes = snapshot
      .prepare<[], string>('SELECT DISTINCT hash FROM audio_uses')
      .pluck()
      .all()
    snapshot.close()
    startBackup(backup)
    addEntry(backup, DATABASE_ENTRY, scratch)
    return hashes.filter((hash, index) => {
      progress?.(index / hashes.length, 'Copying audio')
      if (existsSync(blobs.path(hash)) && addEntry(backup, hash, blobs.path(hash)) === hash)
        return false
      backup.prepare('DELETE FROM files WHERE name = ?').run(hash)
      return true
    })
  } finally {
    snapshot.close()
    backup.close()
    rmSync(scratch, { force: true })
  }
}
