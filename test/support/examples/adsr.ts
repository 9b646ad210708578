import { following } from '../../../src-core/nodes/declaration.ts'

export default {
  params: { decayMs: 60, releaseMs: 80 },
  follows: { trigger: following('steering') },
}
