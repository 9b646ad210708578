// A fade that keeps the level of matching sounds dips 3 dB on unrelated ones. The two ends of a
// loop match in their low harmonics and not in their noise, so each octave gets its own gain.
import { inverseRealFft, nextPowerOfTwo, realFft } from '../dsp/fft.ts'
import { applyWindow, hannWindow } from '../dsp/windows.ts'
import { paddedSpectrum } from './loop-points.ts'

const OCTAVES = 11

/** Below this correlation the dip is too deep to make up. */
const LEAST_CORRELATION = -0.4

/** A bin's share in an octave, counted down from Nyquist. The shares of a bin add up to 1. */
function shareOf(octavesDown: number, octave: number): number {
  return Math.max(0, 1 - Math.abs(Math.min(OCTAVES - 1, octavesDown) - octave))
}

function octavesBelowNyquist(bins: number): Float32Array {
  const octaves = new Float32Array(bins)
  for (let bin = 1; bin < bins; bin++) octaves[bin] = Math.log2(bins / bin)
  return octaves
}

function taperedSpectrum(samples: Float32Array, window: Float32Array, size: number): Float32Array {
  const padded = new Float32Array(size)
  applyWindow(samples, window, padded)
  return realFft(padded)
}

/** Of the sound that is fading in, at each sample. */
function fadeShares(length: number): Float32Array {
  const shares = new Float32Array(length)
  for (let i = 0; i < length; i++) shares[i] = Math.sin((Math.PI * (i + 0.5)) / (2 * length)) ** 2
  return shares
}

function mixed(from: Float32Array, to: Float32Array, shares: Float32Array): Float32Array {
  const output = new Float32Array(from.length)
  for (let i = 0; i < output.length; i++) output[i] = from[i] + (to[i] - from[i]) * shares[i]
  return output
}

/** Puts one octave of the mix in `band`, and returns how alike `a` and `b` are there. */
function takeOctave(
  { a, b, mix }: Record<'a' | 'b' | 'mix', Float32Array>,
  octavesDown: Float32Array,
  octave: number,
  band: Float32Array,
): number {
  const { length } = band
  const first = octave === OCTAVES - 1 ? 2 : Math.max(2, length >> (octave + 1))
  const end = Math.min(length, (2 * length) >> octave)
  let shared = 0
  let total = 1e-30
  band.fill(0)
  for (let i = first; i < end; i++) {
    const share = shareOf(octavesDown[i >> 1], octave)
    shared += 2 * share * a[i] * b[i]
    total += share * (a[i] * a[i] + b[i] * b[i])
    band[i] = (share * mix[i]) / length
  }
  return shared / total
}

/** Adds as much of the band as makes up for its dip. */
function fillDip(
  output: Float32Array,
  band: Float32Array,
  shares: Float32Array,
  correlation: number,
): void {
  for (let i = 0; i < output.length; i++) {
    const power = 1 - 2 * shares[i] * (1 - shares[i]) * (1 - correlation)
    output[i] += band[i] * (1 / Math.sqrt(power) - 1)
  }
}

/** Starts as `from` and ends as `to`, at an even level in every octave. */
export function crossFade(from: Float32Array, to: Float32Array): Float32Array {
  const size = Math.max(32, nextPowerOfTwo(2 * from.length))
  const [shares, window] = [fadeShares(from.length), hannWindow(from.length)]
  const output = mixed(from, to, shares)
  const spectra = {
    a: taperedSpectrum(from, window, size),
    b: taperedSpectrum(to, window, size),
    mix: paddedSpectrum(output, new Float32Array(size)),
  }
  const [octavesDown, band] = [octavesBelowNyquist(size / 2), new Float32Array(size)]
  for (let octave = 0; octave < OCTAVES; octave++) {
    const correlation = takeOctave(spectra, octavesDown, octave, band)
    fillDip(output, inverseRealFft(band), shares, Math.max(LEAST_CORRELATION, correlation))
  }
  return output
}
