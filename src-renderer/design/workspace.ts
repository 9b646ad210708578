import { Workflow } from '@lucide/vue'
import type { Workspace } from '../shell/workspaces.ts'
import DesignWorkspace from './DesignWorkspace.vue'

export default {
  label: 'Design',
  icon: Workflow,
  order: 10,
  view: DesignWorkspace,
} satisfies Workspace
