import type { Patch } from '../../src-core/patch/schema.ts'
import { checkPatch } from '../../src-core/regulations/check-patch.ts'
import type { Rule } from '../../src-core/regulations/rule.ts'
import type { Rig } from '../../src-core/regulations/test-stand.ts'
import type { Verdict } from '../../src-core/regulations/verdict.ts'
import { defineJob } from '../jobs/job.ts'
import { engineModule } from '../wasm-modules.ts'

export interface Trial {
  patch: Patch
  rules: Rule[]
  rig: Omit<Rig, 'engine'>
}

export default defineJob<Trial & { runs?: number }, Verdict>(
  'check',
  ({ patch, rules, rig, runs }, progress) =>
    checkPatch(patch, rules, { ...rig, engine: engineModule() }, { runs, progress }),
)
