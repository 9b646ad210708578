import type { Task } from '../../src-core/api/call.ts'
import { batchSchema, type BatchPlan } from '../../src-core/loops/batch-plan.ts'
import { gatherLoops, loopOrders, type Batch } from '../../src-core/loops/batch.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { inParallel } from '../jobs/in-parallel.ts'
import type { Runner } from '../jobs/threads.ts'
import heldLoopJob from './held-loop.job.ts'

export async function makeBatch(
  jobs: Runner,
  patch: Patch,
  given: BatchPlan,
  task: Task,
): Promise<Batch> {
  const plan = batchSchema.parse(given)
  const loops = await inParallel(loopOrders(patch, plan), task, (order, part) =>
    jobs.run(heldLoopJob, order, part),
  )
  return gatherLoops(patch, loops, plan.sampleRate)
}
