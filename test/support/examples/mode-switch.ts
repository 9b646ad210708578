import { following } from '../../../src-core/nodes/declaration.ts'

export default { params: { fadeMs: 50 }, follows: { mode: following('steering') } }
