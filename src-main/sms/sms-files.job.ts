import { appendFileSync, writeFileSync } from 'node:fs'
import { bytesOf } from '../../src-core/bytes.ts'
import { wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { partOf, piecesOf, synthesiser, type Sink } from '../../src-core/sms/decompose.ts'
import { edited } from '../../src-core/sms/edits.ts'
import {
  SMS_PARTS,
  type SmsEdits,
  type SmsPart,
  type SmsSettings,
} from '../../src-core/sms/settings.ts'
import { withFile } from '../files/file-errors.ts'
import { defineJob } from '../jobs/job.ts'
import type { SoundFile } from '../media/audio-file.ts'
import { analysed, type SmsSource } from './analysed.ts'

interface Input {
  source: SmsSource
  edits: SmsEdits
  morphWith?: SoundFile
  paths: Record<SmsPart, string>
}

export interface SmsSummary extends Required<SmsSettings> {
  sampleRate: number
  frames: number
  tracks: number
  /** Analysis and synthesis, with the reading and writing of the files. */
  processingS: number
  warnings: string[]
}

const SYNTHESISED = SMS_PARTS.filter((part) => part !== 'residual')

/** Always float: rounding would keep the sines and the residual from adding up to the recording. */
function wavSink(path: string): Sink {
  return ({ sampleRate, frames }) => {
    const header = wavHeader({ sampleRate, frames, channels: 1, bits: 32 })
    withFile(path, () => writeFileSync(path, header))
    return (samples) => withFile(path, () => appendFileSync(path, bytesOf(samples)))
  }
}

export default defineJob<Input, SmsSummary>('sms-files', async (input, progress) => {
  const { source, edits, morphWith, paths } = input
  const startMs = performance.now()
  const split = morphWith ? 0.35 : 0.7
  const { model, settings, warnings } = await analysed(
    source,
    partOf(progress, 0, split),
    wavSink(paths.residual),
  )
  const { sampleRate } = model
  const other =
    morphWith &&
    (await analysed(
      { ...source, sound: morphWith, range: {}, sampleRate },
      partOf(progress, split, 0.7),
    ))

  const played = edited(model, edits, other?.model)
  const synthesise = synthesiser(played)
  const appenders = SYNTHESISED.map((part) => wavSink(paths[part])(played))
  for (const [start, length] of piecesOf(played.frames)) {
    progress(0.7 + (0.3 * start) / played.frames, 'Synthesising')
    const pieces = synthesise(start, length)
    SYNTHESISED.forEach((part, index) => appenders[index](pieces[part]))
  }

  return {
    sampleRate,
    frames: played.frames,
    tracks: model.sines.tracks.length,
    ...settings,
    processingS: Math.round(performance.now() - startMs) / 1000,
    warnings: [...warnings, ...(other?.warnings ?? [])],
  }
})
