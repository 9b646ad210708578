import { z } from 'zod'
import { FREQUENCY_SCALES } from '../analysis/frequency-axis.ts'
import type { BandLevel, Spectrum } from '../analysis/selection-spectrum.ts'
import type { Tile } from '../analysis/spectrogram.ts'
import { WINDOW_TYPES } from '../dsp/windows.ts'
import { BUSES } from '../engine/constants.ts'
import { AUDIO_FORMATS } from '../media/audio-formats.ts'
import { MOST_HOURS } from '../media/limits.ts'
import { patchSchema } from '../patch/schema.ts'
import { call } from './call.ts'
import { driveSchema } from './drives.ts'

export interface AudioFacts {
  sampleRate: number
  channels: number
  frames: number
  /** Over all channels, at full scale 1. */
  peak: number
  rms: number
  warnings: string[]
  /** The file's cue points, which end where they start, and its regions. */
  cues: { name: string; startS: number; endS: number }[]
}

export interface Recording extends Omit<AudioFacts, 'cues'> {
  id: string
  name: string
  importedAt: string
}

/** One channel of a library recording. Channels count from 0. */
export const soundSchema = z.object({ recording: z.string(), channel: z.int().min(0) })
export type Sound = z.infer<typeof soundSchema>

const LONGEST_S = MOST_HOURS * 3600
const time = z
  .number()
  .min(-2 * LONGEST_S)
  .max(4 * LONGEST_S)
const hertz = z.number().min(0).max(1e6)
const pixels = z.int().min(1).max(8192)

/** A stretch of time; with its two frequencies, a box. */
const selectionSchema = z.object({
  startS: time,
  endS: time,
  lowHz: hertz.optional(),
  highHz: hertz.optional(),
})
export type Selection = z.infer<typeof selectionSchema>

const regionSchema = selectionSchema.extend({ name: z.string().max(200) })
export type Region = z.infer<typeof regionSchema> & { id: number }

const analysis = { window: z.enum(WINDOW_TYPES), windowS: z.number().positive().max(140) }
const axis = z.object({ scale: z.enum(FREQUENCY_SCALES), lowHz: hertz, highHz: hertz })
const recording = z.object({ recording: z.string() })

const tileSchema = z.object({
  startS: time,
  columnS: z.number().positive().max(LONGEST_S),
  columns: z.int().min(1).max(512),
  rows: pixels,
  axis,
  ...analysis,
  isDraft: z.boolean(),
})

const pictureSchema = z.object({
  sounds: z
    .array(z.object({ sound: soundSchema, offsetS: time, gainDb: z.number() }))
    .min(1)
    .max(2),
  hasDifference: z.boolean(),
  width: pixels.min(320),
  height: pixels.min(240),
  startS: time,
  endS: time,
  ...axis.shape,
  window: analysis.window,
  windowSize: z.int().min(64).max(131_072),
  topDb: z.number(),
  rangeDb: z.number().positive(),
})

export const recordingCalls = {
  list: call(z.object({})).returns<Recording[]>(),
  /** `decoded` is the same sound as a WAV file, where only the window could decode it. */
  import: call(
    z.object({ upload: z.string(), decoded: z.string().optional() }),
  ).returns<Recording>(),
  remove: call(recording).returns(),
  /** Makes a new recording of the selection, and leaves the first as it is. */
  trim: call(recording.extend({ selection: selectionSchema })).returns<Recording>(),
  /** Renders a patch along a drive, and keeps that as a recording. */
  render: call(
    z.object({
      patch: patchSchema,
      drive: driveSchema,
      driveName: z.string().max(1000),
      bus: z.enum(BUSES),
    }),
  ).returns<Recording>(),

  tile: call(z.object({ sound: soundSchema, tile: tileSchema })).returns<Tile>(),
  picture: call(pictureSchema).returns<Uint8Array<ArrayBuffer>>(),
  spectrum: call(z.object({ sound: soundSchema, selection: selectionSchema, ...analysis })).returns<
    Spectrum & { bands: BandLevel[] }
  >(),
  /** Part of the selection as it is played: at the engine's rate, counted from the selection's start. */
  samples: call(
    z.object({
      sound: soundSchema,
      selection: selectionSchema,
      start: z.int().min(0),
      frames: z
        .int()
        .min(1)
        .max(2 ** 20),
    }),
  ).returns<Float32Array<ArrayBuffer>>(),

  /** Writes over an upload, which the window then downloads. */
  export: call(
    recording.extend({
      upload: z.string(),
      selection: selectionSchema.optional(),
      channel: z.int().min(0).optional(),
      format: z.enum(AUDIO_FORMATS),
      bits: z.literal([16, 24, 32]).optional(),
      rate: z.int().min(1000).max(768_000),
    }),
  ).returns<{ bytes: number; warnings: string[] }>(),

  regions: call(recording).returns<Region[]>(),
  /** Without an id it adds one. Like `removeRegion`, it returns all of the recording's regions. */
  saveRegion: call(
    recording.extend({ region: regionSchema.extend({ id: z.int().optional() }) }),
  ).returns<Region[]>(),
  removeRegion: call(recording.extend({ id: z.int() })).returns<Region[]>(),
}

export interface RecordingEvents {
  recordingsChanged: null
}
