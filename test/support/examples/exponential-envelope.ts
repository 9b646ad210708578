import { following } from '../../../src-core/nodes/declaration.ts'

export default { follows: { trigger: following('steering') } }
