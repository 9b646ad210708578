import type { ListeningPart } from '../../src-core/api/sms.ts'
import { withinRange } from '../../src-core/dsp/time-range.ts'
import { resampled } from '../../src-core/dsp/resample.ts'
import type { Signal } from '../../src-core/dsp/signal.ts'
import { piecesOf, residualSignal, synthesiser } from '../../src-core/sms/decompose.ts'
import type { Progress } from '../../src-core/api/call.ts'
import { edited } from '../../src-core/sms/edits.ts'
import type { SpectralModel } from '../../src-core/sms/model.ts'
import { noiseSignal } from '../../src-core/sms/noise-signal.ts'
import type { SmsEdits } from '../../src-core/sms/settings.ts'
import { sineSignal } from '../../src-core/sms/sine-signal.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound } from '../media/audio-file.ts'
import type { SmsSource } from './analysed.ts'

interface Input {
  source: SmsSource
  model: SpectralModel
  other?: SpectralModel
  part: ListeningPart
  edits: SmsEdits
  sampleRate?: number
}

interface Output {
  samples: Float32Array<ArrayBuffer>
  sampleRate: number
}

function partSignal(original: Signal, { model, other, part, edits }: Input): Signal {
  if (part === 'original') return original
  if (part === 'residual') return residualSignal(original, model.sines)
  const played = edited(model, edits, other)
  if (part === 'sines') return sineSignal(played.sines, played)
  if (part === 'stochastic') return noiseSignal(played)
  const synthesise = synthesiser(played)
  return { ...played, read: (start, length) => synthesise(start, length).resynthesis }
}

function readWhole(signal: Signal, progress: Progress): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(signal.frames)
  for (const [start, length] of piecesOf(signal.frames)) {
    progress(start / signal.frames, 'Synthesising')
    samples.set(signal.read(start, length), start)
  }
  return samples
}

export default defineJob<Input, Output>('sms-render', (input, progress) =>
  withSound(input.source.sound, (signal) => {
    const { sampleRate = signal.sampleRate, source } = input
    const part = partSignal(withinRange(signal, source.range), input)
    return { samples: readWhole(resampled(part, sampleRate), progress), sampleRate }
  }),
)
