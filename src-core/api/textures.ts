import { z } from 'zod'
import type { Patch, PatchAudio } from '../patch/schema.ts'
import { call } from './call.ts'
import { soundSchema } from './recordings.ts'

export const MAX_TEXTURE_VOICES = 3

export interface Texture {
  patch: Patch
  /** The part of each recording that was kept. */
  stretches: { name: string; startS: number; endS: number }[]
  warnings: string[]
}

export const textureCalls = {
  make: call(
    z.object({ sounds: z.array(soundSchema).min(1).max(MAX_TEXTURE_VOICES) }),
  ).returns<Texture>(),
  /** A stretch of a recording for a node that is already placed. */
  prepareAudio: call(soundSchema).returns<PatchAudio>(),
}
