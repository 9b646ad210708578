import { z } from 'zod'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { DISTANCE_RANGE_M } from './limits.ts'

/** The distance that a patch's calibration holds at: that of the test microphone. */
export const REFERENCE_DISTANCE_M = 2
export const MAX_IMPULSE_S = 3
export const MAX_CURVE_POINTS = 2000

const name = z.string().max(1000)

const responseSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('curve'),
    name,
    /** Hz and dB, in rising order. */
    points: z
      .array(z.tuple([z.number().positive(), z.number().min(-300).max(300)]))
      .min(2)
      .max(MAX_CURVE_POINTS),
  }),
  z.object({
    kind: z.literal('impulse'),
    name,
    /** At the engine's rate. */
    samples: z
      .array(z.number())
      .min(1)
      .max(MAX_IMPULSE_S * SAMPLE_RATE),
  }),
])

/** Exterior sound passes the loudspeaker and the distance; interior sound passes the cabin. */
export const pathSchema = z.object({
  loudspeaker: responseSchema.optional(),
  cabin: responseSchema.optional(),
  distanceM: z
    .number()
    .min(DISTANCE_RANGE_M[0])
    .max(DISTANCE_RANGE_M[1])
    .default(REFERENCE_DISTANCE_M),
})

export type Response = z.infer<typeof responseSchema>
export type AcousticPath = z.infer<typeof pathSchema>

export const DIRECT_PATH: AcousticPath = { distanceM: REFERENCE_DISTANCE_M }

export function describePath({ loudspeaker, distanceM }: AcousticPath): string {
  return `${loudspeaker ? `Through ${loudspeaker.name}` : 'An ideal loudspeaker'}, at ${distanceM} m`
}
