import type { SlotEntry } from '../shell/slots.ts'
import ExportLoopsButton from './ExportLoopsButton.vue'

export default { slot: 'design-header', order: 60, view: ExportLoopsButton } satisfies SlotEntry
