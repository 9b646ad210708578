import { defineAsyncComponent } from 'vue'
import type { AnalyzeTool } from '../analyze/tools.ts'

export default {
  label: 'SMS',
  order: 60,
  panel: defineAsyncComponent(() => import('./SmsPanel.vue')),
  overlay: defineAsyncComponent(() => import('./TrackOverlay.vue')),
} satisfies AnalyzeTool
