import type { SlotEntry } from '../shell/slots.ts'
import HelpButton from './HelpButton.vue'

export default { slot: 'rail', order: 90, view: HelpButton } satisfies SlotEntry
