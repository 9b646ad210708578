import { join } from 'node:path'
import type { Verification } from '../../src-core/api/catalogue.ts'
import { aboutFile } from '../files/file-errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import { defineJob } from '../jobs/job.ts'
import { backUpLibrary } from './backup.ts'
import { BlobStore } from './blob-store.ts'
import { openDatabase } from './database.ts'
import { restoreLibrary } from './restore.ts'
import { verifyLibrary } from './verify.ts'

export type Chore =
  { kind: 'verify' } | { kind: 'back-up'; path: string } | { kind: 'restore'; file: NamedFile }

export interface ChoreOutcome {
  verification?: Verification
  leftOut?: string[]
  keptAt?: string
}

/** The worker opens the library for itself. `scratch` is an empty folder that the caller removes. */
export default defineJob<Chore & { home: string; scratch: string }, ChoreOutcome>(
  'upkeep',
  async (chore, progress) => {
    const { home, scratch } = chore
    if (chore.kind === 'restore')
      return { keptAt: await restoreLibrary(home, chore.file, scratch, progress) }
    const library = { database: openDatabase(home), blobs: new BlobStore(join(home, 'audio')) }
    try {
      if (chore.kind === 'verify') return { verification: await verifyLibrary(library, progress) }
      return { leftOut: backUpLibrary(library, chore.path, join(scratch, 'snapshot'), progress) }
    } catch (error) {
      throw aboutFile(chore.kind === 'back-up' ? chore.path : library.database.name, error)
    } finally {
      library.database.close()
    }
  },
)
