import { nextPowerOfTwo, realFft } from './fft.ts'

/** Takes a frame as long as the window. The result's memory is reused by the next call. */
export type SpectrumAnalyser = (frame: Float32Array) => Float32Array

/** Squared amplitude in each bin below Nyquist, scaled so that a full-scale sine peaks at 1. */
export function spectrumAnalyser(
  window: Float32Array,
  fftSize: number = nextPowerOfTwo(window.length),
): SpectrumAnalyser {
  const buffer = new Float32Array(fftSize)
  const power = new Float32Array(fftSize / 2)
  const scale = (2 / window.reduce((sum, weight) => sum + weight, 0)) ** 2
  return (frame) => {
    for (let i = 0; i < window.length; i++) buffer[i] = frame[i] * window[i]
    realFft(buffer.fill(0, window.length))
    power[0] = (buffer[0] * buffer[0] * scale) / 4
    for (let bin = 1; bin < power.length; bin++) {
      power[bin] =
        (buffer[2 * bin] * buffer[2 * bin] + buffer[2 * bin + 1] * buffer[2 * bin + 1]) * scale
    }
    return power
  }
}
