import type { Opener } from '../shell/openers.ts'
import { useRecordings } from './recordings.ts'

/** Asked last: it takes any file, and says why one is not audio. */
export default {
  order: 100,
  accepts: () => true,
  open: (file) => useRecordings().openFile(file),
} satisfies Opener
