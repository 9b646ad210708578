/** A message on it is bytes, or null from a page that has just loaded. */
export const ELECTRON_CHANNEL = 'revsmith'
