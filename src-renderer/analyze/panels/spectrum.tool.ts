import { defineAsyncComponent } from 'vue'
import type { AnalyzeTool } from '../tools.ts'

export default {
  label: 'Spectrum',
  order: 10,
  panel: defineAsyncComponent(() => import('./SpectrumPanel.vue')),
} satisfies AnalyzeTool
