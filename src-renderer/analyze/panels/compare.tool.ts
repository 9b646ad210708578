import { defineAsyncComponent } from 'vue'
import type { AnalyzeTool } from '../tools.ts'

export default {
  label: 'Compare',
  order: 30,
  panel: defineAsyncComponent(() => import('./ComparePanel.vue')),
} satisfies AnalyzeTool
