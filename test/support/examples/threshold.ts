import { following } from '../../../src-core/nodes/declaration.ts'

export default { params: { threshold: 55, hysteresis: 8 }, follows: { input: following('speed') } }
