import { z } from 'zod'
import { pathSchema, type Response } from '../acoustic-path/path.ts'
import { BUSES } from '../engine/constants.ts'
import type { Measurement } from '../meters/metrics.ts'
import { setUpSchema, type SetUp } from '../meters/set-up.ts'
import { patchSchema } from '../patch/schema.ts'
import type { Fit } from '../regulations/fit/fit.ts'
import type { Rule } from '../regulations/rule.ts'
import type { Motion } from '../regulations/steady.ts'
import type { Verdict } from '../regulations/verdict.ts'
import { MAX_CYLINDERS } from '../rpm/limits.ts'
import { INPUTS } from '../vehicle/signals.ts'
import { call } from './call.ts'
import { soundSchema } from './recordings.ts'

const drive = z.object({ kind: z.literal('drive'), id: z.string().max(200) })

const subjectSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('patch'),
    patch: patchSchema,
    bus: z.enum(BUSES),
    motion: z.discriminatedUnion('kind', [
      drive,
      z.object({ kind: z.literal('steady'), speedKmh: z.number().min(0).max(INPUTS.speed.max) }),
      z.object({ kind: z.literal('passBy'), speedKmh: setUpSchema.shape.passByKmh }),
    ]),
  }),
  z.object({
    kind: z.literal('recording'),
    sound: soundSchema,
    /** Where the RPM comes from, if anywhere. */
    motion: z
      .discriminatedUnion('kind', [
        drive,
        z.object({ kind: z.literal('traced') }),
        z.object({ kind: z.literal('tracked'), cylinders: z.int().min(1).max(MAX_CYLINDERS) }),
        z.object({ kind: z.literal('steady'), rpm: z.number().min(0).max(INPUTS.rpm.max) }),
      ])
      .optional(),
  }),
])

export type RuleSummary = Pick<Rule, 'id' | 'label' | 'name'> & { motions: Required<Motion>[] }
export type Subject = z.infer<typeof subjectSchema>

const setUp = z.object({ setUp: setUpSchema })
const trial = setUp.extend({ patch: patchSchema })

export const measureCalls = {
  setUp: call(z.object({})).returns<SetUp>(),
  saveSetUp: call(setUp).returns(),
  rules: call(z.object({})).returns<RuleSummary[]>(),
  readResponse: call(z.object({ upload: z.string() })).returns<{
    response: Response
    warnings: string[]
  }>(),
  /** The whole path as one impulse response, at the engine's rate. */
  impulse: call(z.object({ path: pathSchema, bus: z.enum(BUSES) })).returns<Float32Array>(),
  /** The full scale in pascals, from a recording of a calibrator. */
  calibrate: call(
    z.object({ sound: soundSchema, levelDb: z.number().min(0).max(200) }),
  ).returns<number>(),
  measure: call(setUp.extend({ subject: subjectSchema })).returns<Measurement>(),
  /** Through the path, at the engine's rate and the patch's scale. */
  passBy: call(trial).returns<Float32Array>(),
  check: call(trial).returns<Verdict>(),
  checkRecordings: call(setUp).returns<Verdict>(),
  fit: call(trial).returns<Fit & { warnings: string[] }>(),
}
