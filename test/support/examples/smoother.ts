import { following } from '../../../src-core/nodes/declaration.ts'

export default { params: { riseMs: 40, fallMs: 90 }, follows: { input: following('speed') } }
