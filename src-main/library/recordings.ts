import type { AudioFacts, Recording, Sound } from '../../src-core/api/recordings.ts'
import { UserError } from '../../src-core/errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import type { SoundFile } from '../media/audio-file.ts'
import type { Library } from '../workstation.ts'
import { transact } from './database.ts'

interface Row {
  id: string
  name: string
  facts: string
  importedAt: string
}

const SELECT = 'SELECT id, name, facts, imported_at AS importedAt FROM recordings'

function toRecording({ facts, ...row }: Row): Recording {
  return { ...row, ...(JSON.parse(facts) as AudioFacts) }
}

export function listRecordings({ database }: Library): Recording[] {
  return database.prepare<[], Row>(`${SELECT} ORDER BY imported_at DESC`).all().map(toRecording)
}

export function readRecording({ database }: Library, id: string): Recording {
  const row = database.prepare<[string], Row>(`${SELECT} WHERE id = ?`).get(id)
  if (!row) throw new UserError('That recording is no longer in the library. Import it again.')
  return toRecording(row)
}

/** Where a job finds a channel of a library recording. */
export function soundFile(library: Library, { recording, channel }: Sound): SoundFile {
  const { id, name } = readRecording(library, recording)
  return { path: library.blobs.path(id), name, channel }
}

/** Keeps the file's original bytes. The same file again is the same recording. */
export async function addRecording(
  library: Library,
  file: NamedFile,
  facts: AudioFacts,
): Promise<Recording> {
  const { database, blobs } = library
  const id = await blobs.putFile(file.path)
  transact(database, () =>
    database
      .prepare(
        'INSERT INTO recordings (id, name, facts, imported_at) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING',
      )
      .run(id, file.name, JSON.stringify(facts), new Date().toISOString()),
  )
  return readRecording(library, id)
}
