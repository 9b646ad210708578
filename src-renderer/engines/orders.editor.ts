import { defineAsyncComponent } from 'vue'
import type { DataEditor } from '../design/inspector/data-editors.ts'

export default {
  types: ['orders'],
  view: defineAsyncComponent(() => import('./OrderMapData.vue')),
} satisfies DataEditor
