import { defineAsyncComponent } from 'vue'
import type { DataEditor } from '../design/inspector/data-editors.ts'

export default {
  types: ['partials'],
  view: defineAsyncComponent(() => import('./PartialsData.vue')),
} satisfies DataEditor
