import { z } from 'zod'

export const MAX_SOUNDS = 24
export const MAX_PAIRED_SOUNDS = 10
export const MAX_SOUND_S = 30
export const ANSWERS_FORMAT = 'revsmith-answers'
export const ANSWERS_VERSION = 1

const text = z.string().trim().min(1).max(200)

function distinct(names: readonly string[]): boolean {
  return new Set(names.map((name) => name.toLowerCase())).size === names.length
}

/** Without choices, a question takes a typed answer. */
const questionSchema = z.object({ text, choices: z.array(text).max(20) })

/** What the designer decides. It is fixed once the test is built, so that all listeners get the same. */
export const testSettingsSchema = z.object({
  name: text,
  instructions: z.string().max(4000),
  design: z.enum(['rating', 'pairs']),
  attributes: z
    .array(text)
    .min(1)
    .max(8)
    .refine(distinct, 'each attribute needs a name of its own'),
  questions: z
    .array(questionSchema)
    .max(12)
    .refine(
      (questions) => distinct(questions.map((question) => question.text)),
      'each question must be different',
    ),
  /** Trials that come a second time, to measure each listener's consistency. */
  repeats: z.int().min(0).max(MAX_SOUNDS),
})

export type TestSettings = z.infer<typeof testSettingsSchema>
export type Question = z.infer<typeof questionSchema>

export interface TestSound {
  name: string
  /** Names its WAV file in the library. A test made from a table of ratings has none. */
  hash?: string
  gainDb?: number
  /** Psychoacoustic measures of the sound as it is played, by label. */
  measures?: Record<string, number>
}

export interface ListeningTest extends TestSettings {
  id: string
  sounds: TestSound[]
  /** How the sounds were prepared, in words. */
  method: string
}

/** One sound rated, or one pair compared. Sounds are indices, so the file does not name them. */
const responseSchema = z.object({
  sounds: z.array(z.int().min(0)).min(1).max(2),
  /** For each attribute: the rating, or the position in `sounds` of the one chosen. Null where a table had none. */
  values: z.array(z.number().min(0).max(100).nullable()).max(100),
})

/** One listener's sitting, finished or not: the content of an answer file. */
export const answersSchema = z.object({
  format: z.literal(ANSWERS_FORMAT),
  version: z.literal(ANSWERS_VERSION),
  test: z.string().max(100),
  /** Random. It tells sittings apart, and seeds the order of trials. */
  sitting: z.string().min(1).max(300),
  listener: z.string().max(200),
  /** Each question and its answer. */
  about: z.array(z.tuple([z.string().max(200), z.string().max(200)])).max(50),
  responses: z.array(responseSchema).max(5000),
})

export type Answers = z.infer<typeof answersSchema>

export const DEFAULT_SETTINGS: TestSettings = {
  name: 'Listening test',
  instructions:
    'Use headphones in a quiet place. Set a comfortable volume on the first sound, then leave it alone.',
  design: 'rating',
  attributes: ['aggressive', 'refined', 'futuristic'],
  questions: [
    { text: 'How old are you?', choices: ['Under 25', '25 to 44', '45 to 64', '65 or over'] },
    { text: 'Do you hold a driving licence?', choices: ['Yes', 'No'] },
    {
      text: 'How often do you drive an electric vehicle?',
      choices: ['Never', 'Sometimes', 'Most days'],
    },
  ],
  repeats: 0,
}
