import { ref } from 'vue'

export const TABS = { meters: 'Meters', check: 'Pre-check' }

export const currentTab = ref<keyof typeof TABS>('meters')
