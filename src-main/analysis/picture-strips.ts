import type { Tile, TileRequest } from '../../src-core/analysis/spectrogram.ts'
import type { Task } from '../../src-core/api/call.ts'
import type { Threads } from '../jobs/threads.ts'
import stripJob, { type StripInput } from './picture-strip.job.ts'
import { pictureThreads } from './picture-threads.ts'

type Input = Omit<StripInput, 'taken' | 'whole'>

function sharedFloats(length: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * length))
}

/** All of a picture's columns, from as many threads as are worth starting. */
export async function analyseInStrips(
  threads: Threads,
  input: Input,
  task: Task,
): Promise<{ request: TileRequest; tile: Tile; warnings: string[] }> {
  const { workers, usesNearest } = await pictureThreads(input.sound.path, input.settings)
  const runners = Array.from({ length: workers }, () => threads.pool)
  if (usesNearest) runners.push(threads.nearest)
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
