import { existsSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import type { Task } from '../../src-core/api/call.ts'
import type { Recording } from '../../src-core/api/recordings.ts'
import { aboutFile } from '../files/file-errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import { cachedPath, withCacheFile } from '../library/decoded-cache.ts'
import { addRecording, listRecordings, soundFile } from '../library/recordings.ts'
import type { Workstation } from '../workstation.ts'
import inspectJob from './inspect.job.ts'

const LONG_FRAMES = 2 ** 25

/** `decodedPath` is a WAV copy to read in place of a file that cannot be decoded here. */
export async function importRecording(
  workstation: Workstation,
  file: NamedFile,
  task: Task,
  decodedPath?: string,
): Promise<Recording> {
  const { library, jobs } = workstation
  const recording = await withCacheFile(library, async (keepAt) => {
    const facts = await jobs.run(
      inspectJob,
      { ...file, path: decodedPath ?? file.path, keepAt },
      task,
    )
    // Drawing it takes threads of its own, which would add to this one's memory.
    if (facts.frames > LONG_FRAMES) await jobs.releaseIdle()
    const isCompressed = existsSync(keepAt)
    task.progress?.(1, 'Storing')
    const added = await addRecording(library, file, facts, { isCompressed, decodedPath })
    const cached = cachedPath(library, added.id)
    if (isCompressed && !existsSync(cached)) await rename(keepAt, cached)
    return added
  }).catch((error: unknown) => Promise.reject(aboutFile(file.name, error)))
  workstation.emit('recordingsChanged', null)
  return recording
}

/** Imports the WAV file that `write` makes, under a name that no other recording has. */
export function importWritten(
  workstation: Workstation,
  name: string,
  task: Task,
  write: (path: string) => Promise<unknown>,
): Promise<Recording> {
  const taken = new Set(listRecordings(workstation.library).map((recording) => recording.name))
  let free = name
  for (let number = 2; taken.has(`${free}.wav`); number++) free = `${name} ${number}`
  return withCacheFile(workstation.library, async (path) => {
    await write(path)
    return importRecording(workstation, { path, name: `${free}.wav` }, task)
  })
}

/** Puts a compressed recording back in the cache. */
export function decodeAgain({ library, jobs }: Workstation, recording: string): Promise<void> {
  return withCacheFile(library, async (keepAt) => {
    await jobs.run(inspectJob, { ...soundFile(library, { recording, channel: 0 }), keepAt })
    await rename(keepAt, cachedPath(library, recording))
  })
}
