import type { Opener } from '../shell/openers.ts'
import { usePatchFiles } from './patch-files.ts'

export default {
  order: 10,
  accepts: (file, start) =>
    /\.revpatch$/i.test(file.name) ||
    /"format":\s*"revpatch"/.test(new TextDecoder().decode(start)),
  open: (file) => usePatchFiles().openFile(file),
} satisfies Opener
