import { Gauge } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Workspace } from '../shell/workspaces.ts'

export default {
  label: 'Drive',
  icon: Gauge,
  order: 25,
  view: defineAsyncComponent(() => import('./DriveWorkspace.vue')),
} satisfies Workspace
