import { availableParallelism } from 'node:os'
import type { Tile, TileRequest } from '../../src-core/analysis/spectrogram.ts'
import type { Task } from '../../src-core/api/call.ts'
import { openPcm } from '../../src-core/media/pcm-file.ts'
import type { Runner, Threads } from '../jobs/threads.ts'
import { bytesOfDescriptor, openForReading, withDescriptor } from '../media/file-bytes.ts'
import stripJob, { type StripInput } from './picture-strip.job.ts'

type Input = Omit<StripInput, 'taken' | 'whole'>

/** A thread is worth starting for this much sound. */
const THREAD_FRAMES = 2 ** 23
const MOST_THREADS = 4

/** A compressed file gets one worker, since each thread would have to decode all of it. */
async function runnersFor(
  { pool, nearest }: Threads,
  { sound, settings }: Input,
): Promise<Runner[]> {
  return withDescriptor(openForReading(sound.path), (descriptor) => {
    const file = openPcm(bytesOfDescriptor(descriptor))
    if (!file) return [pool]
    const { startS = 0, endS = Infinity } = settings
    const frames = Math.min(file.frames, (endS - startS) * file.sampleRate)
    const count = Math.min(MOST_THREADS, availableParallelism(), Math.ceil(frames / THREAD_FRAMES))
    return [...Array.from({ length: count - 1 }, () => pool), nearest]
  })
}

function sharedFloats(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * length))
}

/** All of a picture's columns, from as many threads as are worth starting. */
export async function analyseInStrips(
  threads: Threads,
  input: Input,
  task: Task,
): Promise<{ request: TileRequest; tile: Tile; warnings: string[] }> {
  // The job says what is wrong with a file that cannot be opened.
  const runners = await runnersFor(threads, input).catch(() => [threads.pool])
  const taken = new Int32Array(new SharedArrayBuffer(4))
  const { columns, rows } = input.layout
  const whole = { levelsDb: sharedFloats(columns * rows), envelope: sharedFloats(3 * columns) }
  const shares = await Promise.all(
    runners.map((runner) => runner.run(stripJob, { ...input, taken, whole }, task)),
  )
  const [{ request, samples }] = shares
  return {
    request,
    tile: { ...whole, samples },
    warnings: shares.flatMap(({ warnings }) => warnings),
  }
}
