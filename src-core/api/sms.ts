import { z } from 'zod'
import type { Patch } from '../patch/schema.ts'
import { SMS_PARTS, smsEditsSchema, smsSettingsSchema, type SmsSettings } from '../sms/settings.ts'
import type { TrackLines } from '../sms/track-lines.ts'
import { call } from './call.ts'
import { soundSchema } from './recordings.ts'

/** The window holds what it plays in memory. */
export const LONGEST_IN_WINDOW_S = 60

export const LISTENING_PARTS = ['original', ...SMS_PARTS] as const
export type ListeningPart = (typeof LISTENING_PARTS)[number]

/** A stretch of one channel of a library recording. */
export const stretchSchema = z.object({
  sound: soundSchema,
  range: z.object({ startS: z.number().min(0), endS: z.number().min(0) }).partial(),
})

/** The same request always gives the same model, so it also names that model. */
const requestSchema = stretchSchema.extend({ settings: smsSettingsSchema })
export type SmsRequest = z.infer<typeof requestSchema>

export const smsCalls = {
  analyse: call(requestSchema).returns<{ settings: Required<SmsSettings>; lines: TrackLines }>(),
  /** Without a rate, the samples keep the recording's. */
  render: call(
    z.object({
      request: requestSchema,
      part: z.enum(LISTENING_PARTS),
      edits: smsEditsSchema,
      morphWith: soundSchema.optional(),
      sampleRate: z.int().min(8000).max(384_000).optional(),
    }),
  ).returns<{ samples: Float32Array<ArrayBuffer>; sampleRate: number }>(),
  /** A partial bank plus shaped noise, without the silenced tracks. */
  makePartials: call(
    z.object({ request: requestSchema, silenced: smsEditsSchema.shape.silenced }),
  ).returns<{ patch: Patch; warnings: string[] }>(),
}
