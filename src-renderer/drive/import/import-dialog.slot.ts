import type { SlotEntry } from '../../shell/slots.ts'
import ImportDialog from './ImportDialog.vue'

export default { slot: 'window', order: 25, view: ImportDialog } satisfies SlotEntry
