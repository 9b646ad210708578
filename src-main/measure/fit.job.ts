import { fitPatch, type Fit } from '../../src-core/regulations/fit/fit.ts'
import { defineJob } from '../jobs/job.ts'
import { engineModule } from '../wasm-modules.ts'
import type { Trial } from './check.job.ts'

export default defineJob<Trial & { marginDb: number }, Fit>(
  'fit',
  ({ patch, rules, rig, marginDb }, progress) =>
    fitPatch(patch, rules, { ...rig, engine: engineModule() }, marginDb, progress),
)
