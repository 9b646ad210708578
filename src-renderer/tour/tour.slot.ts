import type { SlotEntry } from '../shell/slots.ts'
import TourBar from './TourBar.vue'

export default { slot: 'above-drive-bar', order: 10, view: TourBar } satisfies SlotEntry
