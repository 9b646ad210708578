import type { Opener } from '../shell/openers.ts'

export default {
  order: 5,
  accepts: (_file, start) =>
    /"format":\s*"revsmith-answers"/.test(new TextDecoder().decode(start).replaceAll('\0', '')),
  open: async (file) => (await import('./jury.ts')).useJury().importAnswers(file),
} satisfies Opener
