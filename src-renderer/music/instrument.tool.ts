import { defineAsyncComponent } from 'vue'
import type { AnalyzeTool } from '../analyze/tools.ts'

export default {
  label: 'Note',
  order: 80,
  panel: defineAsyncComponent(() => import('./InstrumentPanel.vue')),
} satisfies AnalyzeTool
