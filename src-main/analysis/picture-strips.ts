import { availableParallelism } from 'node:os'
import type { Tile, TileRequest } from '../../src-core/analysis/spectrogram.ts'
import type { Task } from '../../src-core/api/call.ts'
import { openPcm } from '../../src-core/media/pcm-file.ts'
import type { Runner, Threads } from '../jobs/threads.ts'
import { bytesOfDescriptor, openForReading, withDescriptor } from '../media/file-bytes.ts'
import stripJob, { type StripInput } from './picture-strip.job.ts'

type Input = Omit<StripInput, 'taken'>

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

function copyColumns(strip: Float32Array, rows: number, into: Float32Array, left: number): void {
  const [width, columns] = [strip.length / rows, into.length / rows]
  for (let y = 0; y < rows; y++)
    for (let x = 0; x < width; x++) into[y * columns + left + x] = strip[y * width + x]
}

function joined(strips: [left: number, Tile][], { columns, rows }: TileRequest): Tile {
  if (strips.length === 1) return strips[0][1]
  const [levelsDb, envelope] = [new Float32Array(columns * rows), new Float32Array(3 * columns)]
  for (const [left, strip] of strips) {
    copyColumns(strip.levelsDb, rows, levelsDb, left)
    envelope.set(strip.envelope, 3 * left)
  }
  return { levelsDb, envelope }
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
  const shares = await Promise.all(
    runners.map((runner) => runner.run(stripJob, { ...input, taken }, task)),
  )
  const [{ request }] = shares
  const strips = shares.flatMap(({ tiles }) => [...tiles])
  return {
    request,
    tile: joined(strips, request),
    warnings: shares.flatMap(({ warnings }) => warnings),
  }
}
