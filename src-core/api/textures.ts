import { z } from 'zod'
import type { Patch, PatchAudio } from '../patch/schema.ts'
import { CYCLE_LENGTHS, type Cycle } from '../tables/cycle.ts'
import { call } from './call.ts'
import { soundSchema } from './recordings.ts'

export const MAX_TEXTURE_VOICES = 3

export interface Texture {
  patch: Patch
  /** The part of each recording that was kept. */
  stretches: { name: string; startS: number; endS: number }[]
  warnings: string[]
}

export interface PreparedAudio {
  audio: PatchAudio
  warnings: string[]
}

export interface PreparedCycle {
  cycle: Cycle
  /** The recording's pitch where the cycle was taken. */
  frequencyHz: number
  warnings: string[]
}

export const textureCalls = {
  make: call(
    z.object({ sounds: z.array(soundSchema).min(1).max(MAX_TEXTURE_VOICES) }),
  ).returns<Texture>(),
  /** A recording for a node that is already placed: all of it, or its steadiest stretch. */
  prepareAudio: call(z.object({ sound: soundSchema, whole: z.boolean() })).returns<PreparedAudio>(),
  /** One period of a recording, for a wavetable. */
  prepareCycle: call(
    z.object({ sound: soundSchema, length: z.literal(CYCLE_LENGTHS) }),
  ).returns<PreparedCycle>(),
}
