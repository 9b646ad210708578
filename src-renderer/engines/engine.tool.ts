import { defineAsyncComponent } from 'vue'
import type { AnalyzeTool } from '../analyze/tools.ts'

export default {
  label: 'Engine',
  order: 50,
  panel: defineAsyncComponent(() => import('./EnginePanel.vue')),
  overlay: defineAsyncComponent(() => import('./TraceOverlay.vue')),
} satisfies AnalyzeTool
