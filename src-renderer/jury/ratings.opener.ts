import type { Opener } from '../shell/openers.ts'

const HEADER =
  /^(?=.*\b(sound|stimulus)\b)(?=.*\b(attribute|characteristic)\b)(?=.*\b(rating|score)\b)[^{}]*$/im

export default {
  order: 15,
  accepts: (_file, start) => HEADER.test(new TextDecoder().decode(start).replaceAll('\0', '')),
  open: async (file) => (await import('./jury.ts')).useJury().importRatings(file),
} satisfies Opener
