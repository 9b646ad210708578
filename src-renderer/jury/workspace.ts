import { Users } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Workspace } from '../shell/workspaces.ts'

export default {
  label: 'Jury',
  icon: Users,
  order: 45,
  view: defineAsyncComponent(() => import('./JuryWorkspace.vue')),
} satisfies Workspace
