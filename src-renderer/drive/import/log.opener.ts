import { decodeText } from '../../../src-core/text.ts'
import type { Opener } from '../../shell/openers.ts'
import { DBC_FILE, useLogImport } from './log-import.ts'

const LOG_FILE = /\.(csv|tsv|txt|log|asc|trc|dat)$/i

/** Asked late: other workspaces know their own tables by the header. */
export default {
  order: 80,
  accepts: (file, start) =>
    LOG_FILE.test(file.name) ||
    DBC_FILE.test(file.name) ||
    /^\(\d+\.\d+\) \S+ \w+#/.test(decodeText(start)),
  open: async (file) => useLogImport().open(file),
} satisfies Opener
