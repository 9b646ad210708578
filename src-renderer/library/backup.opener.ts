import type { Opener } from '../shell/openers.ts'

export default {
  order: 5,
  accepts: (_file, start) => new TextDecoder().decode(start).startsWith('SQLite format 3'),
  open: async (file) => (await import('./upkeep.ts')).restore(file),
} satisfies Opener
