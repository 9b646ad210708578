import { z } from 'zod'
import { PASS_BY_RANGE_KMH } from '../acoustic-path/limits.ts'
import { DIRECT_PATH, pathSchema, type AcousticPath } from '../acoustic-path/path.ts'
import { DEFAULT_MARGIN_DB, MARGIN_RANGE_DB } from '../regulations/fit/margin.ts'
import { DEFAULT_VEHICLE } from '../vehicle/vehicle.ts'
import { FULL_SCALE_PA_RANGE } from './calibration.ts'

const id = z.string().max(200)
const pascals = z.number().min(FULL_SCALE_PA_RANGE[0]).max(FULL_SCALE_PA_RANGE[1])

const trackRunSchema = z.object({
  recording: id,
  speedKmh: z.number().min(0).max(100),
  reverse: z.boolean(),
})

export const MAX_TRACK_RUNS = 200

/** How the window measures and checks. The library remembers it. */
export const setUpSchema = z.object({
  /** The patch's full scale, at 2 m. */
  patchPa: pascals.optional(),
  /** Each calibrated recording's full scale, by its id. */
  recordingsPa: z.record(id, pascals).default({}),
  field: z.enum(['free', 'diffuse']).default('free'),
  path: pathSchema.default(DIRECT_PATH),
  includesPath: z.boolean().default(true),
  passByKmh: z.number().min(PASS_BY_RANGE_KMH[0]).max(PASS_BY_RANGE_KMH[1]).default(20),
  /** A recording's id. */
  background: id.optional(),
  backgroundDb: z.number().min(0).max(120).default(45),
  vehicle: id.default(DEFAULT_VEHICLE),
  rules: z.array(id).max(20).default(['r138', 'fmvss141']),
  moving: z.boolean().default(false),
  marginDb: z.number().min(MARGIN_RANGE_DB[0]).max(MARGIN_RANGE_DB[1]).default(DEFAULT_MARGIN_DB),
  checksInDesign: z.boolean().default(false),
  trackRuns: z.array(trackRunSchema).max(MAX_TRACK_RUNS).default([]),
  bothSides: z.boolean().default(false),
  /** The id of a recording of the track with no vehicle. */
  ambient: id.optional(),
})

export type SetUp = z.infer<typeof setUpSchema>
export type TrackRunEntry = z.infer<typeof trackRunSchema>

/** The path that meters and checks hear a patch through. */
export function measuredPath({ path, includesPath }: SetUp): AcousticPath {
  return includesPath ? path : DIRECT_PATH
}
