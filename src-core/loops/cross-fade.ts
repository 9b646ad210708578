// A fade that keeps the level of matching sounds dips 3 dB on unrelated ones. The two ends of a
// loop match in their low harmonics and not in their noise, so each octave gets its own gain.
import { inverseRealFft, nextPowerOfTwo } from '../dsp/fft.ts'
import { hannWindow } from '../dsp/windows.ts'
import { paddedSpectrum } from './loop-points.ts'

const OCTAVES = 11

/** Below this correlation the dip is too deep to make up. */
const LEAST_CORRELATION = -0.4

/** A bin's share in an octave, counted down from Nyquist. The shares of a bin add up to 1. */
function shareOf(octavesDown: number, octave: number): number {
  return Math.max(0, 1 - Math.abs(Math.min(OCTAVES - 1, octavesDown) - octave))
}

function taperedSpectra(from: Float32Array, to: Float32Array, size: number): Float32Array[] {
  const window = hannWindow(from.length)
  return [from, to].map((samples) =>
    paddedSpectrum(
      samples.map((sample, i) => sample * window[i]),
      size,
    ),
  )
}

/** Starts as `from` and ends as `to`, at an even level in every octave. */
export function crossFade(from: Float32Array, to: Float32Array): Float32Array {
  const size = Math.max(32, nextPowerOfTwo(2 * from.length))
  const shares = from.map((_, i) => Math.sin((Math.PI * (i + 0.5)) / (2 * from.length)) ** 2)
  const mix = from.map((sample, i) => sample + (to[i] - sample) * shares[i])
  const [a, b] = taperedSpectra(from, to, size)
  const octavesDown = a.map((_, i) => Math.log2(size / 2 / Math.max(1, i >> 1)))
  const spectrum = paddedSpectrum(mix, size)
  const output = mix.slice()
  for (let octave = 0; octave < OCTAVES; octave++) {
    const band = new Float32Array(size)
    let [shared, total] = [0, 1e-30]
    for (let i = 2; i < size; i++) {
      const share = shareOf(octavesDown[i], octave)
      shared += 2 * share * a[i] * b[i]
      total += share * (a[i] * a[i] + b[i] * b[i])
      band[i] = (share * spectrum[i]) / size
    }
    inverseRealFft(band)
    const correlation = Math.max(LEAST_CORRELATION, shared / total)
    for (let i = 0; i < output.length; i++) {
      const power = 1 - 2 * shares[i] * (1 - shares[i]) * (1 - correlation)
      output[i] += band[i] * (1 / Math.sqrt(power) - 1)
    }
  }
  return output
}
