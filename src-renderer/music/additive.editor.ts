import { defineAsyncComponent } from 'vue'
import type { DataEditor } from '../design/inspector/data-editors.ts'

export default {
  types: ['additive'],
  view: defineAsyncComponent(() => import('./TimbreData.vue')),
} satisfies DataEditor
