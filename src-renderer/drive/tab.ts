import { ref } from 'vue'
import { currentWorkspace } from '../shell/navigation.ts'

export const TABS = { drives: 'Drives', vehicles: 'Vehicles' }

/** The part of the Drive workspace in view. */
export const currentTab = ref<keyof typeof TABS>('drives')

export function showTab(tab: keyof typeof TABS): void {
  currentTab.value = tab
  currentWorkspace.value = 'drive'
}
