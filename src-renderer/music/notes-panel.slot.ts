import type { SlotEntry } from '../shell/slots.ts'
import NotesPanel from './NotesPanel.vue'

export default { slot: 'design-panels', order: 10, view: NotesPanel } satisfies SlotEntry
