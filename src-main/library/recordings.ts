import { existsSync } from 'node:fs'
import type { AudioFacts, Recording, Sound } from '../../src-core/api/recordings.ts'
import { UserError } from '../../src-core/errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import type { SoundFile } from '../media/audio-file.ts'
import type { Library } from '../workstation.ts'
import { notBinned, setBinned } from './bin.ts'
import { transact } from './database.ts'
import { cachedPath } from './decoded-cache.ts'
import { putRegion } from './regions.ts'

interface Row {
  id: string
  name: string
  facts: string
  importedAt: string
  isCompressed: number
  decodedId: string | null
}

const SELECT = `SELECT id, name, facts, imported_at AS importedAt, is_compressed AS isCompressed,
  decoded_id AS decodedId FROM recordings`

function toRecording({ id, name, importedAt, facts }: Row): Recording {
  return { id, name, importedAt, ...(JSON.parse(facts) as Omit<AudioFacts, 'cues'>) }
}

function readRow({ database }: Library, id: string): Row {
  const row = database.prepare<[string], Row>(`${SELECT} WHERE id = ?`).get(id)
  if (!row) throw new UserError('That recording is no longer in the library. Import it again.')
  return row
}

export function listRecordings({ database }: Library): Recording[] {
  return database
    .prepare<[], Row>(`${SELECT} WHERE ${notBinned('recording')} ORDER BY imported_at DESC`)
    .all()
    .map(toRecording)
}

export function readRecording(library: Library, id: string): Recording {
  return toRecording(readRow(library, id))
}

/** Whether a job would have to decode the whole recording to read any of it. */
export function needsDecoding(library: Library, id: string): boolean {
  return readRow(library, id).isCompressed === 1 && !existsSync(cachedPath(library, id))
}

/** Where a job finds a channel of a library recording. */
export function soundFile(library: Library, { recording, channel }: Sound): SoundFile {
  const { id, name, decodedId } = readRow(library, recording)
  const cached = cachedPath(library, id)
  return { path: existsSync(cached) ? cached : library.blobs.path(decodedId ?? id), name, channel }
}

/** Keeps the file's original bytes, and its cues as regions. The same file again is the same recording. */
export async function addRecording(
  library: Library,
  file: NamedFile,
  { cues, ...facts }: AudioFacts,
  { isCompressed = false, decodedPath = '' } = {},
): Promise<Recording> {
  const { database, blobs } = library
  const id = await blobs.putFile(file.path)
  const decodedId = decodedPath ? await blobs.putFile(decodedPath) : null
  transact(database, () => {
    const { changes } = database
      .prepare(
        `INSERT INTO recordings (id, name, facts, imported_at, is_compressed, decoded_id)
         VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
      )
      .run(
        id,
        file.name,
        JSON.stringify(facts),
        new Date().toISOString(),
        Number(isCompressed),
        decodedId,
      )
    if (changes > 0) for (const cue of cues) putRegion(library, id, cue)
    else if (decodedId)
      database
        .prepare('UPDATE recordings SET decoded_id = ?, is_compressed = 0 WHERE id = ?')
        .run(decodedId, id)
  })
  return readRecording(library, id)
}

export function removeRecording({ database }: Library, id: string): void {
  setBinned(database, 'recording', id)
}
