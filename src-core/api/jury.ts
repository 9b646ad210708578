import { z } from 'zod'
import type { Results } from '../jury/results.ts'
import {
  answersSchema,
  MAX_SOUND_S,
  MAX_SOUNDS,
  testSettingsSchema,
  type Answers,
  type ListeningTest,
} from '../jury/schema.ts'
import { call } from './call.ts'

export interface TestSummary {
  id: string
  name: string
  design: ListeningTest['design']
  listeners: number
}

export interface ImportedAnswers {
  test: string
  added: number
  /** Listeners who were counted already. */
  repeated: number
  warnings: string[]
}

const sourceSchema = z.object({ kind: z.enum(['preset', 'recording']), id: z.string() })
export type SoundSource = z.infer<typeof sourceSchema>

const ofTest = z.object({ test: z.string() })

export const juryCalls = {
  list: call(z.object({})).returns<TestSummary[]>(),
  build: call(
    z.object({
      settings: testSettingsSchema,
      sources: z.array(sourceSchema).min(2).max(MAX_SOUNDS),
      drive: z.string(),
      /** Empty for the one that suits each preset. */
      vehicle: z.string(),
      durationS: z.number().min(1).max(MAX_SOUND_S),
      matchLoudness: z.boolean(),
    }),
  ).returns<string>(),
  open: call(ofTest).returns<{ test: ListeningTest; sittings: Answers[] }>(),
  /** A WAV file for each sound. */
  audio: call(ofTest).returns<Uint8Array[]>(),
  results: call(
    ofTest.extend({ group: z.object({ question: z.string(), answer: z.string() }).optional() }),
  ).returns<Results>(),
  /** Keeps whichever copy of the sitting has got further. */
  saveAnswers: call(answersSchema).returns<ImportedAnswers>(),
  removeSitting: call(ofTest.extend({ sitting: z.string() })).returns(),
  /** Without a test, the table becomes a new one. Bad rows come back as problems unless they may be skipped. */
  importRatings: call(
    z.object({ upload: z.string(), test: z.string().optional(), skipInvalid: z.boolean() }),
  ).returns<ImportedAnswers | { problems: string[] }>(),
}

export interface JuryEvents {
  testsChanged: null
}
