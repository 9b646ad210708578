/** A message on it is bytes, or null from a page that has just loaded. */
export const ELECTRON_CHANNEL = 'revsmith'

/** The paths of files dropped on the window. Only the preload sends on it, so the page never learns one. */
export const DROP_CHANNEL = 'revsmith-drop'
