import { biquadCascade, butterworth } from '../dsp/biquad.ts'
import { resampled } from '../dsp/resample.ts'
import { signalOf } from '../dsp/signal.ts'
import type { Search } from './search.ts'

/** One way to look at the sound: a window length, the glides tried in it, and the cycle rates that it can judge. */
export interface View {
  samples: Float32Array
  sampleRate: number
  windowSamples: number
  /** Over one window, in log units. */
  glides: number[]
  lowHz: number
  highHz: number
}

const GLIDES = [0, 0.04, -0.04, 0.09, -0.09, 0.16, -0.16, 0.28, -0.28, 0.5, -0.5]
const FASTEST_GLIDE_PER_S = 4
const CLATTER_FROM_HZ = 400

function atRate(samples: Float32Array, fromRate: number, toRate: number): Float32Array {
  const signal = resampled(signalOf(samples, fromRate), toRate)
  return signal.read(0, signal.frames)
}

/** Each window after the first is twice as long, at half the rate. */
export function soundViews(sound: Float32Array, search: Search): View[] {
  const { windowSamples, windowCount, firings, mostCycles } = search
  const fewestCycles = Math.max(1.5, Math.min(3, 8 / firings))
  let samples = sound
  return Array.from({ length: windowCount }, (_, level) => {
    const sampleRate = search.sampleRate / 2 ** level
    if (level > 0) samples = atRate(samples, 2 * sampleRate, sampleRate)
    const seconds = windowSamples / sampleRate
    return {
      samples,
      sampleRate,
      windowSamples,
      glides: GLIDES.filter((glide) => Math.abs(glide) < FASTEST_GLIDE_PER_S * seconds),
      lowHz: level < windowCount - 1 ? fewestCycles / seconds : 0,
      highHz: level > 0 ? mostCycles / seconds : Infinity,
    }
  })
}

/** A phone loses the low harmonics of a slow engine, but the level of the rest still beats with each firing. */
export function clatterView(sound: Float32Array, search: Search): View {
  const sampleRate = 1000
  const clatter = biquadCascade(butterworth('highPass', 4, CLATTER_FROM_HZ, search.sampleRate))
  const level = atRate(clatter(sound.slice()).map(Math.abs), search.sampleRate, sampleRate)
  return {
    samples: biquadCascade(butterworth('highPass', 2, 2, sampleRate))(level),
    sampleRate,
    windowSamples: 512,
    glides: GLIDES.slice(0, 7),
    lowHz: 0,
    highHz: 16,
  }
}
