import { zipSync } from 'fflate'
import { batchSchema, type BatchPlan } from '../../src-core/loops/batch-plan.ts'
import { renderLoops, type Batch } from '../../src-core/loops/batch.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { defineJob } from '../jobs/job.ts'
import { engineModule } from '../wasm-modules.ts'

export const ZIP_NAME = 'loops.zip'

interface Input {
  patch: Patch
  plan: BatchPlan
  /** Gives one archive in place of the files. */
  zipped?: boolean
}

export default defineJob<Input, Batch>('loop-batch', ({ patch, plan, zipped }, progress) => {
  const batch = renderLoops(engineModule(), patch, batchSchema.parse(plan), progress)
  if (!zipped) return batch
  const zip = zipSync(Object.fromEntries(batch.files), { level: 0 })
  return { ...batch, files: new Map([[ZIP_NAME, zip]]) }
})
