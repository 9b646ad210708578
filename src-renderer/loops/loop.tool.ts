import { defineAsyncComponent } from 'vue'
import type { AnalyzeTool } from '../analyze/tools.ts'

export default {
  label: 'Loop',
  order: 70,
  panel: defineAsyncComponent(() => import('./LoopPanel.vue')),
  overlay: defineAsyncComponent(() => import('./LoopOverlay.vue')),
} satisfies AnalyzeTool
