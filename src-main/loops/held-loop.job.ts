import { renderLoop, type HeldLoop, type LoopOrder } from '../../src-core/loops/batch.ts'
import { defineJob } from '../jobs/job.ts'
import { engineModule } from '../wasm-modules.ts'

export default defineJob<LoopOrder, HeldLoop>('held-loop', (order) =>
  renderLoop(engineModule(), order),
)
