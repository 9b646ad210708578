import { z } from 'zod'
import { call } from './call.ts'

export interface AudioFacts {
  sampleRate: number
  channels: number
  frames: number
  /** Over all channels, at full scale 1. */
  peak: number
  rms: number
  warnings: string[]
}

export interface Recording extends AudioFacts {
  id: string
  name: string
  importedAt: string
}

/** One channel of a library recording. Channels count from 0. */
export const soundSchema = z.object({ recording: z.string(), channel: z.int().min(0) })
export type Sound = z.infer<typeof soundSchema>

const pixels = z.int().min(1).max(8192)

export const recordingCalls = {
  list: call(z.object({})).returns<Recording[]>(),
  import: call(z.object({ upload: z.string() })).returns<Recording>(),
  /** Levels in dBFS of the whole recording, row by row from the top. */
  spectrogram: call(soundSchema.extend({ width: pixels, height: pixels })).returns<Float32Array>(),
}

export interface RecordingEvents {
  recordingsChanged: null
}
