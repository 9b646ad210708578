import { Cpu } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Workspace } from '../shell/workspaces.ts'

export default {
  label: 'Device',
  icon: Cpu,
  order: 60,
  view: defineAsyncComponent(() => import('./DeviceWorkspace.vue')),
} satisfies Workspace
