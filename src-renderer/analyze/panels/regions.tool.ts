import { defineAsyncComponent } from 'vue'
import type { AnalyzeTool } from '../tools.ts'

export default {
  label: 'Regions',
  order: 20,
  panel: defineAsyncComponent(() => import('./RegionsPanel.vue')),
} satisfies AnalyzeTool
