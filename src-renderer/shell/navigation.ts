import { ref } from 'vue'

/** The id of the workspace in view. */
export const currentWorkspace = ref('design')
