import { following } from '../../../src-core/nodes/declaration.ts'
import { standardCycle } from '../../../src-core/tables/cycle.ts'

export default { data: standardCycle('triangle', 64), follows: { frequencyHz: following('rpm') } }
