import { biquadCascade, butterworth } from '../dsp/biquad.ts'
import { inverseRealFft, nextPowerOfTwo, realFft, sharedFftBuffer } from '../dsp/fft.ts'

/** The `fade` samples from `start` on resemble those `length` later. */
export interface LoopPoints {
  start: number
  length: number
  fade: number
  /** 1 where the two are the same in shape and level; near 0 for noise. */
  match: number
}

export interface LengthRange {
  shortest: number
  wanted: number
  longest: number
}

const STARTS = 12

/** Rumble below this would otherwise decide the match. */
const RUMBLE_HZ = 30

/** What missing the wanted length by all of it costs, against the match. */
const LENGTH_WEIGHT = 0.15

/** Measured from the first sample, so that an offset is neither a step nor a sound. */
export function withoutOffset(samples: Float32Array): Float32Array {
  const moved = new Float32Array(samples.length)
  for (let i = 0; i < moved.length; i++) moved[i] = samples[i] - samples[0]
  return moved
}

/** Transforms the samples in `room`, which sets the size. */
export function paddedSpectrum(samples: Float32Array, room: Float32Array): Float32Array {
  room.fill(0, samples.length).set(samples)
  return realFft(room)
}

/** Multiplies one spectrum by the other's conjugate, and undoes the transform's gain. */
function multiplyConjugate(a: Float32Array, b: Float32Array): void {
  const size = a.length
  a[0] *= b[0] / size
  a[1] *= b[1] / size
  for (let i = 2; i < size; i += 2) {
    const re = a[i] * b[i] + a[i + 1] * b[i + 1]
    a[i + 1] = (a[i + 1] * b[i] - a[i] * b[i + 1]) / size
    a[i] = re / size
  }
}

/** Returns a function that gives a template's product with the samples at each offset, in reused memory. */
function correlator(
  mostSamples: number,
): (samples: Float32Array, template: Float32Array) => Float32Array {
  const size = Math.max(32, nextPowerOfTwo(mostSamples))
  const products = new Float32Array(size)
  return (samples, template) => {
    paddedSpectrum(samples, products)
    multiplyConjugate(products, paddedSpectrum(template, sharedFftBuffer(size)))
    return inverseRealFft(products)
  }
}

function runningEnergy(sound: Float32Array): Float64Array {
  const energies = new Float64Array(sound.length + 1)
  for (let i = 0; i < sound.length; i++) energies[i + 1] = energies[i] + sound[i] * sound[i]
  return energies
}

/** `products` starts at the shortest length. */
function bestFrom(
  start: number,
  products: Float32Array,
  energies: Float64Array,
  { shortest, wanted, longest }: LengthRange,
  fade: number,
): LoopPoints & { score: number } {
  const own = energies[start + fade] - energies[start]
  const best = { start, length: shortest, fade, match: 0, score: -Infinity }
  for (let length = shortest; length <= longest; length++) {
    const other = energies[start + length + fade] - energies[start + length]
    const match = (2 * products[length - shortest]) / (own + other + 1e-20)
    const score = match - (LENGTH_WEIGHT * Math.abs(length - wanted)) / wanted
    if (score > best.score) {
      best.length = length
      best.match = match
      best.score = score
    }
  }
  return best
}

/**
 * Compares whole stretches of waveform, not single samples, so that value, slope, level and the
 * place in the engine's cycle all meet. The samples hold at least the shortest loop and its fade.
 */
export function findLoopPoints(
  samples: Float32Array,
  sampleRate: number,
  { shortest, wanted, longest }: LengthRange,
  fade: number,
): LoopPoints {
  const highPass = biquadCascade(butterworth('highPass', 2, RUMBLE_HZ, sampleRate))
  const sound = highPass(withoutOffset(samples))
  const energies = runningEnergy(sound)
  const slack = sound.length - fade - shortest
  const correlate = correlator(Math.min(longest - shortest, slack) + fade)
  const { start, length, match } = Array.from({ length: STARTS }, (_, index) => {
    const start = Math.floor((slack * index) / STARTS)
    const most = Math.min(longest, sound.length - fade - start)
    const products = correlate(
      sound.subarray(start + shortest, start + most + fade),
      sound.subarray(start, start + fade),
    )
    return bestFrom(start, products, energies, { shortest, wanted, longest: most }, fade)
  }).reduce((best, next) => (next.score > best.score ? next : best))
  return { start, length, fade, match: Math.max(0, Math.min(1, match)) }
}
