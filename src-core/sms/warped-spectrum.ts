// The fan-chirp transform. A machine's partials all glide at one relative rate, so a frame that is
// resampled along that glide has partials that stand still, however fast the sweep.
import { nextPowerOfTwo, realFft, sharedFftBuffer } from '../dsp/fft.ts'
import { kaiser, lowPassImpulse } from '../dsp/kaiser.ts'
import type { Signal } from '../dsp/signal.ts'
import { hannSpectrum, sharedHann } from './hann-spectrum.ts'

/** Beyond this product of glide and window, frequency would reach zero inside the frame. */
export const STEEPEST_GLIDE = 0.8

/** In cycles a sample: cubic interpolation errs by under -45 dB below it. */
export const CUBIC_LIMIT = 0.11

const TAPS = 8
const PHASES = 512
const KAISER_BETA = 5

const SINC = Float32Array.from({ length: TAPS * PHASES }, (_, index) => {
  const time = (index % TAPS) - 3 - (Math.floor(index / TAPS) + 0.5) / PHASES
  return lowPassImpulse(time, 0.5) * kaiser(time / 4, KAISER_BETA)
})

/** The warp is taken as straight over this many samples. */
const RUN = 16

/** `knots` has the place of each run's first sample, and of the last one's end, from `centre` on. */
function sincWarp(
  input: Float32Array,
  centre: number,
  knots: Float64Array,
  window: Float32Array,
  buffer: Float32Array,
): void {
  for (let run = 0, i = 0; i < buffer.length; run++) {
    const step = (knots[run + 1] - knots[run]) / RUN
    for (let position = centre + knots[run], end = i + RUN; i < end; i++, position += step) {
      const at = position | 0
      const row = (((position - at) * PHASES) | 0) * TAPS
      const early =
        SINC[row] * input[at - 3] +
        SINC[row + 1] * input[at - 2] +
        (SINC[row + 2] * input[at - 1] + SINC[row + 3] * input[at])
      const late =
        SINC[row + 4] * input[at + 1] +
        SINC[row + 5] * input[at + 2] +
        (SINC[row + 6] * input[at + 3] + SINC[row + 7] * input[at + 4])
      buffer[i] = (early + late) * window[i]
    }
  }
}

/** At a third of the cost, and as good for partials under `CUBIC_LIMIT`. */
function cubicWarp(
  input: Float32Array,
  centre: number,
  knots: Float64Array,
  window: Float32Array,
  buffer: Float32Array,
): void {
  for (let run = 0, i = 0; i < buffer.length; run++) {
    const step = (knots[run + 1] - knots[run]) / RUN
    for (let position = centre + knots[run], end = i + RUN; i < end; i++, position += step) {
      const at = position | 0
      const t = position - at
      const early = input[at]
      const late = input[at + 1]
      const rise = late - early
      const bends =
        (input[at - 1] - early + rise) * (2 - t) + (input[at + 2] - late - rise) * (1 + t)
      buffer[i] = (early + t * (rise + (t - 1) * bends * (1 / 6))) * window[i]
    }
  }
}

/** Against the frame's centre. Warped time is t + glide t² / 2; this is its inverse. */
function warpKnots(size: number, windowSamples: number, glidePerSample: number): Float64Array {
  const knots = new Float64Array(size / RUN + 1)
  for (let run = 0; run < knots.length; run++) {
    const warped = ((run * RUN) / size - 0.5) * windowSamples
    knots[run] = (2 * warped) / (1 + Math.sqrt(1 + 2 * glidePerSample * warped))
  }
  return knots
}

/**
 * The Hann spectrum around sample `centre`, with bins one over the window's length apart. `glide` is
 * the relative change of frequency in a second. The next call reuses the result's memory.
 */
export function warpedSpectrum(
  signal: Signal,
  centre: number,
  windowSamples: number,
  glide: number,
  hasTreble: boolean,
): Float32Array {
  const size = Math.max(32, nextPowerOfTwo(windowSamples))
  if (glide === 0 && size === windowSamples)
    return hannSpectrum(signal.read(centre - size / 2, size), 0, size)

  const knots = warpKnots(size, windowSamples, glide / signal.sampleRate)
  const lead = Math.ceil(-knots[0]) + TAPS
  const input = signal.read(centre - lead, lead + Math.ceil(knots[size / RUN]) + TAPS)
  const warp = hasTreble ? sincWarp : cubicWarp
  const buffer = sharedFftBuffer(size)
  warp(input, lead, knots, sharedHann(size), buffer)
  return realFft(buffer)
}
