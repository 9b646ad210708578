import { z } from 'zod'
import type { EngineModel } from '../models/engine-patch.ts'
import { patchSchema } from '../patch/schema.ts'
import { engineKindSchema } from '../rpm/engine-kind.ts'
import { HIGHEST_ORDER, PULSES_RANGE, TOP_RPM } from '../rpm/limits.ts'
import { anchorSchema, traceSchema, type RpmTrace } from '../rpm/trace.ts'
import { call } from './call.ts'
import { soundSchema } from './recordings.ts'

export const MAX_TAKES = 32
export const LONGEST_COMPARISON_S = 30

const rpm = z.number().min(1).max(TOP_RPM)
const channel = z.int().min(0)

/** Where a recording's RPM comes from. */
const rpmSourceSchema = z.discriminatedUnion('from', [
  z.object({
    from: z.literal('sound'),
    anchors: z.array(anchorSchema).max(200).optional(),
    guide: traceSchema.optional(),
    minRpm: rpm.optional(),
    maxRpm: rpm.optional(),
  }),
  z.object({ from: z.literal('steady'), rpm }),
  z.object({
    from: z.literal('pulses'),
    channel,
    pulsesPerTurn: z.number().min(PULSES_RANGE[0]).max(PULSES_RANGE[1]),
  }),
  /** Without its scale, the level is calibrated against the sound. */
  z.object({ from: z.literal('level'), channel, fullScaleRpm: z.number().positive().optional() }),
  z.object({
    from: z.literal('csv'),
    name: z.string(),
    text: z.string(),
    map: z.record(z.string(), z.string()).optional(),
  }),
])

export type RpmSource = z.infer<typeof rpmSourceSchema>

export interface FoundTrace {
  trace: RpmTrace
  seconds: number
  warnings: string[]
}

/** A recording's trace, as the library keeps it. Without a load, falling RPM counts as off load. */
const tracedSchema = z.object({
  sound: soundSchema,
  kind: engineKindSchema,
  trace: traceSchema,
  load: z.enum(['on', 'off']).optional(),
})

export type Traced = z.infer<typeof tracedSchema>

export interface TracedSummary extends Omit<Traced, 'trace'> {
  name: string
  lowRpm: number
  highRpm: number
}

/** A stretch of a recording, and a model along the same trace, both at the engine's rate. */
export interface Comparison {
  startS: number
  original: Float32Array
  model: Float32Array
  /** The mean level of each in the bands of NOISE_CENTRES_HZ. */
  bandsDb: { original: number[]; model: number[] }
}

export const engineCalls = {
  findTrace: call(
    z.object({ sound: soundSchema, kind: engineKindSchema, source: rpmSourceSchema }),
  ).returns<FoundTrace>(),
  saveTrace: call(tracedSchema).returns(),
  readTrace: call(soundSchema).returns<Traced | null>(),
  listTraces: call(z.object({})).returns<TracedSummary[]>(),
  /** From the traces that the library holds for these sounds. */
  build: call(
    z.object({
      sounds: z.array(soundSchema).min(1).max(MAX_TAKES),
      kind: engineKindSchema,
      type: z.enum(['orders', 'grains']),
      maxOrder: z.number().positive().max(HIGHEST_ORDER).optional(),
    }),
  ).returns<EngineModel>(),
  compare: call(
    z.object({ sound: soundSchema, patch: patchSchema, startS: z.number().min(0) }),
  ).returns<Comparison>(),
}
