import type { Progress } from '../api/call.ts'
import type { Signal } from '../dsp/signal.ts'
import { analyseSines } from './analyse-sines.ts'
import { fitEdges } from './fit-edges.ts'
import type { SineModel, SpectralModel } from './model.ts'
import { measureNoise } from './noise-envelope.ts'
import { noiseSignal } from './noise-signal.ts'
import type { SmsSettings } from './settings.ts'
import { sineSignal } from './sine-signal.ts'

export interface Decomposition {
  model: SpectralModel
  settings: Required<SmsSettings>
}

export type Synthesis = Record<'sines' | 'stochastic' | 'resynthesis', Float32Array>

/** Is told a sound's rate and length, and returns the function that takes its pieces in order. */
export type Sink = (sound: Omit<Signal, 'read'>) => (samples: Float32Array) => void

const PIECE_FRAMES = 2 ** 19

/** The share of an analysis that tracking takes. */
const TRACKING_SHARE = 0.7

/** Reports a step's progress as a part of the whole, from one fraction to another. */
export function partOf(progress: Progress | undefined, from: number, to: number): Progress {
  return (fraction, stage) => progress?.(from + (to - from) * fraction, stage)
}

/** The sound less its sines, sample for sample. */
export function residualSignal(source: Signal, sines: SineModel): Signal {
  const synthesis = sineSignal(sines, source)
  return {
    ...source,
    read(start, length) {
      const [samples, tonal] = [source.read(start, length), synthesis.read(start, length)]
      for (let i = 0; i < length; i++) samples[i] -= tonal[i]
      return samples
    },
  }
}

/** `residualSink` gets the residual as it is measured, which saves making the sines again for it. */
export function decompose(
  source: Signal,
  given?: SmsSettings,
  progress?: Progress,
  residualSink?: Sink,
): Decomposition {
  const { sines, settings } = analyseSines(source, given, partOf(progress, 0, TRACKING_SHARE))
  fitEdges(sines, source)
  const noise = measureNoise(
    residualSignal(source, sines),
    partOf(progress, TRACKING_SHARE, 1),
    residualSink?.(source),
  )
  return { model: { sampleRate: source.sampleRate, frames: source.frames, sines, noise }, settings }
}

/** The start and length of each piece of a sound. */
export function piecesOf(frames: number): [number, number][] {
  return Array.from({ length: Math.ceil(frames / PIECE_FRAMES) }, (_, piece) => [
    piece * PIECE_FRAMES,
    Math.min(PIECE_FRAMES, frames - piece * PIECE_FRAMES),
  ])
}

/** Returns a function that plays any piece of the model, which is all that it draws on. */
export function synthesiser(model: SpectralModel): (start: number, length: number) => Synthesis {
  const [tonal, noisy] = [sineSignal(model.sines, model), noiseSignal(model)]
  return (start, length) => {
    const [sines, stochastic] = [tonal.read(start, length), noisy.read(start, length)]
    const resynthesis = new Float32Array(length)
    for (let i = 0; i < length; i++) resynthesis[i] = sines[i] + stochastic[i]
    return { sines, stochastic, resynthesis }
  }
}
