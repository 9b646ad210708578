import type { SlotEntry } from '../shell/slots.ts'
import BudgetBadge from './BudgetBadge.vue'

export default {
  slot: 'design-header',
  order: 90,
  view: BudgetBadge,
  waitsUntilReady: true,
} satisfies SlotEntry
