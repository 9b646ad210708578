import { following } from '../../../src-core/nodes/declaration.ts'

export default { follows: { input: following('speed') } }
