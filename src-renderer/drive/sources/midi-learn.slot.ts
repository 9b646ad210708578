import type { SlotEntry } from '../../shell/slots.ts'
import ParamMidiLearn from './ParamMidiLearn.vue'

export default { slot: 'param', order: 10, view: ParamMidiLearn } satisfies SlotEntry
