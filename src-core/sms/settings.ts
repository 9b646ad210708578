import { z } from 'zod'
import { SMS_LIMITS } from './limits.ts'

function limited(name: keyof typeof SMS_LIMITS): z.ZodNumber {
  return z.number().min(SMS_LIMITS[name].min).max(SMS_LIMITS[name].max)
}

/** Whatever is left out is chosen from the recording. */
export const smsSettingsSchema = z
  .object({
    windowMs: limited('windowMs'),
    thresholdDb: limited('thresholdDb'),
    maxTracks: limited('maxTracks').int(),
    minDurationMs: limited('minDurationMs'),
  })
  .partial()

export type SmsSettings = z.infer<typeof smsSettingsSchema>

export const SMS_PARTS = ['sines', 'residual', 'stochastic', 'resynthesis'] as const
export type SmsPart = (typeof SMS_PARTS)[number]

export const smsEditsSchema = z.object({
  /** The indexes of the tracks that are muted or deleted. */
  silenced: z.array(z.int().min(0)).max(1_000_000).default([]),
  transposeSt: limited('transposeSt').default(0),
  stretch: limited('stretch').default(1),
  /** It applies only where there is a second sound. */
  morphPct: limited('morphPct').default(50),
})

export type SmsEdits = z.infer<typeof smsEditsSchema>
