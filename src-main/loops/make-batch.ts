import { availableParallelism } from 'node:os'
import type { Task } from '../../src-core/api/call.ts'
import { batchSchema, type BatchPlan } from '../../src-core/loops/batch-plan.ts'
import { gatherLoops, loopOrders, type Batch } from '../../src-core/loops/batch.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { inParallel } from '../jobs/in-parallel.ts'
import type { Runner } from '../jobs/threads.ts'
import heldLoopJob from './held-loop.job.ts'

/** More than the cores, so that a thread has its next loop while its last one is being kept. */
const LOOPS_UNDER_WAY = Math.floor(1.5 * availableParallelism())

/** `keep` takes each loop's file as soon as it is made. */
export async function makeBatch<Kept>(
  jobs: Runner,
  patch: Patch,
  given: BatchPlan,
  task: Task,
  keep: (wav: Uint8Array<ArrayBuffer>) => Kept | Promise<Kept>,
): Promise<Batch<Kept>> {
  const plan = batchSchema.parse(given)
  const loops = await inParallel(
    loopOrders(patch, plan),
    task,
    async (order, part) => {
      const loop = await jobs.run(heldLoopJob, order, part)
      return { ...loop, wav: await keep(loop.wav) }
    },
    LOOPS_UNDER_WAY,
  )
  return gatherLoops(patch, loops, plan.sampleRate)
}
