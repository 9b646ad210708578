import type { Opener } from '../shell/openers.ts'

export default {
  order: 5,
  accepts: (_file, start) =>
    /"format":\s*"revsmith-answers"/.test(new TextDecoder().decode(start).replaceAll('\0', '')),
  openSet: async (files) => (await import('./jury.ts')).useJury().importAnswers(files),
} satisfies Opener
