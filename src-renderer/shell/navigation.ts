import { ref } from 'vue'

/** The first sound is loaded and can play. */
export const isReady = ref(false)

/** The id of the workspace in view. */
export const currentWorkspace = ref('design')
