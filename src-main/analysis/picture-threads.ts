import { availableParallelism } from 'node:os'
import { openPcm } from '../../src-core/media/pcm-file.ts'
import { bytesOfDescriptor, openForReading, withDescriptor } from '../media/file-bytes.ts'

export interface PictureThreads {
  workers: number
  usesNearest: boolean
}

/** A thread is worth starting for this much sound. */
const THREAD_FRAMES = 2 ** 23
const MOST_THREADS = 4

/** Each thread would have to decode all of a compressed file. The job reports one that cannot be opened. */
const ONE_WORKER = { workers: 1, usesNearest: false }

/** The threads that are worth starting for a picture of this stretch of a file, by its header. */
export async function pictureThreads(
  path: string,
  { startS = 0, endS = Infinity }: { startS?: number; endS?: number },
): Promise<PictureThreads> {
  try {
    const file = await withDescriptor(openForReading(path), (descriptor) =>
      openPcm(bytesOfDescriptor(descriptor)),
    )
    if (!file) return ONE_WORKER
    const frames = Math.min(file.frames, (endS - startS) * file.sampleRate)
    const count = Math.min(MOST_THREADS, availableParallelism(), Math.ceil(frames / THREAD_FRAMES))
    return { workers: Math.max(0, count - 1), usesNearest: true }
  } catch {
    return ONE_WORKER
  }
}
