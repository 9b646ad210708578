// Roughness and fluctuation strength: how deeply, how fast and how much in step the ear's channels are modulated.
import { nextPowerOfTwo, realFft } from '../dsp/fft.ts'
import { hannWindow } from '../dsp/windows.ts'
import {
  CHANNEL_BARKS,
  CHANNEL_THRESHOLDS_PA,
  earChannels,
  ENVELOPE_DECIMATION,
  lineThrough,
} from './ear-channels.ts'
import { framer, type Track } from './track.ts'

interface Model {
  windowS: number
  hopS: number
  /** The envelopes are averaged over this many samples first. */
  decimation: number
  highestHz: number
  sensitivity(bark: number, modulationHz: number): number
  weight(bark: number): number
  exponent: number
  /** Sets the unit's reference sound to 1. */
  scale: number
}

/** Daniel and Weber's modulation filters, each for the channels from its Bark value up. */
// prettier-ignore
const ROUGHNESS_FILTERS: [number, (hz: number) => number][] = [
  [1, lineThrough([0, 17, 23, 25, 32, 37, 48, 67, 90, 114, 171, 206, 247, 294, 358], [0, 0.8, 0.95, 0.975, 1, 0.975, 0.9, 0.8, 0.7, 0.6, 0.4, 0.3, 0.2, 0.1, 0])],
  [2.5, lineThrough([0, 32, 43, 56, 69, 92, 120, 142, 165, 231, 277, 331, 397, 502], [0, 0.8, 0.95, 1, 0.975, 0.9, 0.8, 0.7, 0.6, 0.4, 0.3, 0.2, 0.1, 0])],
  [8, lineThrough([0, 23.5, 34, 47, 56, 63, 79, 100, 115, 135, 159, 172, 194, 215, 244, 290, 348, 415, 500, 645], [0, 0.4, 0.6, 0.8, 0.9, 0.95, 1, 0.975, 0.95, 0.9, 0.85, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0])],
  [10.5, lineThrough([0, 19, 44, 52.5, 58, 75, 101.5, 114.5, 132.5, 143.5, 165.5, 197.5, 241, 290, 348, 415, 500, 645], [0, 0.4, 0.8, 0.9, 0.95, 1, 0.95, 0.9, 0.85, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0])],
  [21, lineThrough([0, 15, 41, 49, 53, 64, 71, 88, 94, 106, 115, 137, 180, 238, 290, 348, 415, 500, 645], [0, 0.4, 0.8, 0.9, 0.965, 0.99, 1, 0.95, 0.9, 0.85, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0])],
]

const ROUGHNESS: Model = {
  windowS: 0.3,
  hopS: 0.1,
  decimation: 2,
  highestHz: 645,
  sensitivity: (bark, hz) =>
    (ROUGHNESS_FILTERS.findLast(([from]) => from <= bark) ?? ROUGHNESS_FILTERS[0])[1](hz),
  // Daniel and Weber's shape, set anew for these channels against Fastl and Zwicker's carriers.
  weight: lineThrough(
    [0, 2, 4, 6, 8, 9, 10, 12, 14, 16, 18, 20, 24],
    [0.13, 0.33, 0.47, 0.68, 0.92, 1, 1, 0.74, 0.54, 0.42, 0.33, 0.29, 0.29],
  ),
  exponent: 2,
  scale: 0.322,
}

/** Follows Fastl and Zwicker's listening data for a modulated 1 kHz tone. */
const fluctuationFilter = lineThrough(
  [0.25, 1, 2, 4, 8, 16, 32, 48],
  [0, 0.5, 0.79, 1, 1.02, 0.48, 0.17, 0],
)

const FLUCTUATION: Model = {
  windowS: 1.8,
  hopS: 0.25,
  decimation: 16,
  highestHz: 48,
  sensitivity: (_, hz) => fluctuationFilter(hz),
  weight: lineThrough([15, 24], [1, 0.5]),
  exponent: 1.7,
  scale: 0.108,
}

/** The shortest sounds that fill one window, with the ear's frames either side. */
export const ROUGHNESS_NEEDS_S = 0.5
export const FLUCTUATION_NEEDS_S = 2

function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

function averaged(samples: Float32Array, count: number): Float32Array {
  const means = new Float32Array(samples.length / count)
  for (let mean = 0, i = 0; mean < means.length; mean++) {
    let sum = 0
    for (const end = i + count; i < end; i++) sum += samples[i]
    means[mean] = sum / count
  }
  return means
}

function analyser(
  model: Model,
  envelopeRate: number,
): [Track, (envelopes: Float32Array[]) => void] {
  const rate = envelopeRate / model.decimation
  const [length, hop] = [model.windowS, model.hopS].map((seconds) => Math.round(seconds * rate))
  const track: Track = { startS: 0.045 + model.windowS / 2, stepS: hop / rate, values: [] }
  const window = hannWindow(length)
  const buffer = new Float32Array(nextPowerOfTwo(length))
  const bins = Math.ceil((model.highestHz * buffer.length) / rate)
  const toRms = Math.sqrt(2 / (buffer.length * dot(window, window)))
  const weights = CHANNEL_BARKS.map(model.weight)
  // For each channel, the weighted spectrum of its envelope over the envelope's mean.
  const spectra = CHANNEL_BARKS.map(() => new Float32Array(2 * bins))

  function combine(): number {
    const depths = spectra.map((spectrum) => Math.sqrt(dot(spectrum, spectrum)))
    // With the channel one Bark higher. Noise is modulated everywhere, but not in step.
    const correlations = spectra
      .slice(2)
      .map((upper, i) => Math.max(0, dot(spectra[i], upper) / (depths[i] * depths[i + 2] || 1)))
    return depths.reduce((sum, depth, i) => {
      const inStep = (correlations[i] ?? 1) * (correlations[i - 2] ?? 1)
      return sum + model.scale * weights[i] * (Math.min(1, depth) * inStep) ** model.exponent
    }, 0)
  }

  const framers = CHANNEL_BARKS.map((bark, channel) => {
    const filter = spectra[channel].map((_, i) =>
      i < 2 ? 0 : toRms * model.sensitivity(bark, ((i >> 1) * rate) / buffer.length),
    )
    return framer(length, hop, (envelope) => {
      const mean = (2 * dot(envelope, window)) / length
      for (let i = 0; i < length; i++) buffer[i] = (envelope[i] - mean) * window[i]
      realFft(buffer.fill(0, length))
      // A channel fades out as it nears the threshold of hearing.
      const scale = mean / (mean * mean + CHANNEL_THRESHOLDS_PA[channel] ** 2)
      for (let i = 0; i < filter.length; i++) spectra[channel][i] = scale * filter[i] * buffer[i]
      if (channel === spectra.length - 1) track.values.push(combine())
    })
  })
  // Envelopes arrive in pieces shorter than a hop, so every channel is on the same frame.
  const push = (envelopes: Float32Array[]): void =>
    envelopes.forEach((envelope, channel) => framers[channel](averaged(envelope, model.decimation)))
  return [track, push]
}

export interface ModulationMeter {
  /** In asper. */
  roughness: Track
  /** In vacil. */
  fluctuation: Track
  push(samples: Float32Array): void
}

/** Takes pressure in pascals, at 44.1 to 48 kHz. */
export function modulationMeter(sampleRate: number): ModulationMeter {
  const [roughness, pushRoughness] = analyser(ROUGHNESS, sampleRate / ENVELOPE_DECIMATION)
  const [fluctuation, pushFluctuation] = analyser(FLUCTUATION, sampleRate / ENVELOPE_DECIMATION)
  const push = earChannels(sampleRate, (envelopes) => {
    pushRoughness(envelopes)
    pushFluctuation(envelopes)
  })
  return { roughness, fluctuation, push }
}
