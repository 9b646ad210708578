import { UserError } from '../errors.ts'
import { describeIssue } from '../patch/schema.ts'
import {
  ANSWERS_FORMAT,
  ANSWERS_VERSION,
  answersSchema,
  type Answers,
  type ListeningTest,
} from './schema.ts'

export const MAX_ANSWER_FILE_BYTES = 2 ** 20

export function parseAnswers(text: string): Answers {
  let document: Partial<Record<'format' | 'version', unknown>> | null
  try {
    document = JSON.parse(text.trim())
  } catch {
    throw new UserError(
      text.includes(ANSWERS_FORMAT)
        ? 'the answer file is cut short. Ask for it again.'
        : 'this is not an answer file.',
    )
  }
  if (document?.format !== ANSWERS_FORMAT) throw new UserError('this is not an answer file.')
  if (Number(document.version) > ANSWERS_VERSION)
    throw new UserError('the answers come from a newer Revsmith. Update Revsmith to read them.')
  const result = answersSchema.safeParse(document)
  if (result.error)
    throw new UserError(`the answer file is damaged at ${describeIssue(result.error)}.`)
  return result.data
}

export function requireAnswersFit({ responses }: Answers, test: ListeningTest): void {
  const isPaired = test.design === 'pairs'
  const bad = responses.findIndex(
    ({ sounds, values }) =>
      new Set(sounds).size !== (isPaired ? 2 : 1) ||
      sounds.some((sound) => sound >= test.sounds.length) ||
      values.length !== test.attributes.length ||
      (isPaired && values.some((value) => value !== 0 && value !== 1)),
  )
  if (bad >= 0) throw new UserError(`answer ${bad + 1} does not fit the test "${test.name}".`)
}
