import { Library } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Workspace } from '../shell/workspaces.ts'

export default {
  label: 'Library',
  icon: Library,
  order: 40,
  view: defineAsyncComponent(() => import('./LibraryWorkspace.vue')),
} satisfies Workspace
