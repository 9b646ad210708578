import { following } from '../../../src-core/nodes/declaration.ts'

export default { params: { b: 1.3 }, follows: { a: following('steering') } }
