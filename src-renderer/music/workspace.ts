import { Music } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Workspace } from '../shell/workspaces.ts'

export default {
  label: 'MIDI',
  icon: Music,
  order: 27,
  view: defineAsyncComponent(() => import('./MidiWorkspace.vue')),
} satisfies Workspace
