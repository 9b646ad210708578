import { Ruler } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Workspace } from '../shell/workspaces.ts'

export default {
  label: 'Measure',
  icon: Ruler,
  order: 30,
  view: defineAsyncComponent(() => import('./MeasureWorkspace.vue')),
} satisfies Workspace
