import { defineAsyncComponent } from 'vue'
import type { SlotEntry } from '../../shell/slots.ts'

export default {
  slot: 'design-monitors',
  waitsUntilReady: true,
  order: 10,
  view: defineAsyncComponent(() => import('./LiveMeters.vue')),
} satisfies SlotEntry
