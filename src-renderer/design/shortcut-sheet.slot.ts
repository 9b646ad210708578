import type { SlotEntry } from '../shell/slots.ts'
import ShortcutSheet from './ShortcutSheet.vue'

export default { slot: 'window', order: 10, view: ShortcutSheet } satisfies SlotEntry
