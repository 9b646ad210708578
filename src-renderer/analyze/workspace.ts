import { AudioWaveform } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Workspace } from '../shell/workspaces.ts'

export default {
  label: 'Analyze',
  icon: AudioWaveform,
  order: 20,
  view: defineAsyncComponent(() => import('./AnalyzeWorkspace.vue')),
} satisfies Workspace
