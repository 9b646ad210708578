import { fitPatch, type Fit } from '../../src-core/regulations/fit/fit.ts'
import { headroomWarnings } from '../../src-core/regulations/fit/headroom.ts'
import { defineJob } from '../jobs/job.ts'
import { engineModule } from '../wasm-modules.ts'
import type { Trial } from './check.job.ts'

export default defineJob<Trial & { marginDb: number }, Fit & { warnings: string[] }>(
  'fit',
  ({ patch, rules, rig: given, marginDb }, progress) => {
    const rig = { ...given, engine: engineModule() }
    const fit = fitPatch(patch, rules, rig, marginDb, progress)
    return { ...fit, warnings: headroomWarnings(fit.patch, rig) }
  },
)
