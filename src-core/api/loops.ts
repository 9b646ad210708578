import { z } from 'zod'
import { batchSchema } from '../loops/batch-plan.ts'
import type { Loop } from '../loops/cut-loop.ts'
import { LOOP_LENGTH } from '../loops/limits.ts'
import { patchSchema } from '../patch/schema.ts'
import { call } from './call.ts'
import { stretchSchema } from './sms.ts'

export const loopCalls = {
  cut: call(
    stretchSchema.extend({
      lengthS: z.number().min(LOOP_LENGTH.min).max(LOOP_LENGTH.max).optional(),
      allChannels: z.boolean().default(false),
    }),
  ).returns<{ loop: Loop; warnings: string[] }>(),
  /** The loops and their table, as a ZIP file. */
  batch: call(z.object({ patch: patchSchema, plan: batchSchema })).returns<{
    zip: Uint8Array<ArrayBuffer>
    count: number
    warnings: string[]
  }>(),
}
