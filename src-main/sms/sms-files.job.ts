import { appendFileSync, writeFileSync } from 'node:fs'
import { bytesOf } from '../../src-core/bytes.ts'
import { withinRange } from '../../src-core/dsp/time-range.ts'
import type { Signal } from '../../src-core/dsp/signal.ts'
import { wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { partOf, piecesOf, residualSignal, synthesiser } from '../../src-core/sms/decompose.ts'
import { edited } from '../../src-core/sms/edits.ts'
import {
  SMS_PARTS,
  type SmsEdits,
  type SmsPart,
  type SmsSettings,
} from '../../src-core/sms/settings.ts'
import { withFile } from '../files/file-errors.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'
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
function startWav(path: string, { sampleRate, frames }: Omit<Signal, 'read'>): void {
  withFile(path, () =>
    writeFileSync(path, wavHeader({ sampleRate, frames, channels: 1, bits: 32 })),
  )
}

function append(path: string, samples: Float32Array): void {
  withFile(path, () => appendFileSync(path, bytesOf(samples)))
}

export default defineJob<Input, SmsSummary>('sms-files', async (input, progress) => {
  const { source, edits, morphWith, paths } = input
  const startMs = performance.now()
  const split = morphWith ? 0.3 : 0.6
  const { model, settings, warnings } = await analysed(source, partOf(progress, 0, split))
  const { sampleRate } = model
  const other =
    morphWith &&
    (await analysed(
      { ...source, sound: morphWith, range: {}, sampleRate },
      partOf(progress, split, 0.6),
    ))

  await withSound(source.sound, (signal) => {
    const residual = residualSignal(withinRange(signal, source.range), model.sines)
    startWav(paths.residual, residual)
    for (const [start, length] of piecesOf(residual.frames)) {
      progress(0.6 + (0.1 * start) / residual.frames, 'Subtracting')
      append(paths.residual, residual.read(start, length))
    }
  })

  const played = edited(model, edits, other?.model)
  const synthesise = synthesiser(played)
  for (const part of SYNTHESISED) startWav(paths[part], played)
  for (const [start, length] of piecesOf(played.frames)) {
    progress(0.7 + (0.3 * start) / played.frames, 'Synthesising')
    const pieces = synthesise(start, length)
    for (const part of SYNTHESISED) append(paths[part], pieces[part])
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
