import { z } from 'zod'
import type { MeasuredNote } from '../music/measure-note.ts'
import { MAX_TONE_PARTIALS } from '../music/timbre.ts'
import { patchSchema, type Patch } from '../patch/schema.ts'
import { call } from './call.ts'
import { stretchSchema } from './sms.ts'
import { bytesSchema } from './uploads.ts'

export interface MadeInstrument extends MeasuredNote {
  patch: Patch
  warnings: string[]
}

/** The ids of presets, by program. */
export const programMapSchema = z.record(z.string().regex(/^\d{1,3}$/), z.string().max(200))

export const musicCalls = {
  makeInstrument: call(
    stretchSchema.extend({ maxPartials: z.int().min(1).max(MAX_TONE_PARTIALS).optional() }),
  ).returns<MadeInstrument>(),
  programMap: call(z.object({})).returns<z.infer<typeof programMapSchema>>(),
  setProgramMap: call(z.object({ map: programMapSchema })).returns(),
  /** Renders a MIDI file with a patch for each part, or null to leave it out. The result is read as an upload. */
  render: call(
    z.object({
      midi: bytesSchema,
      patches: z.array(patchSchema),
      patchOfPart: z.array(z.int().min(0).nullable()),
      format: z.enum(['wav', 'm4a']),
    }),
  ).returns<{ upload: string; bytes: number; warnings: string[] }>(),
}
