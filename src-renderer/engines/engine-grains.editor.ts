import { defineAsyncComponent } from 'vue'
import type { DataEditor } from '../design/inspector/data-editors.ts'

export default {
  types: ['engine-grains'],
  view: defineAsyncComponent(() => import('./GrainSetData.vue')),
} satisfies DataEditor
