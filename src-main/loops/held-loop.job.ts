import type { HeldLoop, LoopOrder } from '../../src-core/loops/held-loop.ts'
import { defineJob } from '../jobs/job.ts'
import { engineModule } from '../wasm-modules.ts'

export default defineJob<LoopOrder, HeldLoop>('held-loop', async (order) =>
  (await import('../../src-core/loops/held-loop.ts')).renderLoop(engineModule(), order),
)
