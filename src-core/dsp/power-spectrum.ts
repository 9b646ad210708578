import { nextPowerOfTwo, realFft, sharedFftBuffer } from './fft.ts'

/** Takes a frame as long as the window. The result's memory is reused by the next call. */
export type SpectrumAnalyser = (frame: Float32Array) => Float32Array

function applyWindow(frame: Float32Array, window: Float32Array, into: Float32Array): void {
  for (let i = 0, { length } = window; i < length; i++) into[i] = frame[i] * window[i]
}

function takePower(spectrum: Float32Array, scale: number, into: Float32Array): void {
  into[0] = (spectrum[0] * spectrum[0] * scale) / 4
  for (let bin = 1, { length } = into; bin < length; bin++) {
    const re = spectrum[2 * bin]
    const im = spectrum[2 * bin + 1]
    into[bin] = (re * re + im * im) * scale
  }
}

/** Squared amplitude in each bin below Nyquist, scaled so that a full-scale sine peaks at 1. */
export function spectrumAnalyser(
  window: Float32Array,
  fftSize: number = nextPowerOfTwo(window.length),
): SpectrumAnalyser {
  const power = new Float32Array(fftSize / 2)
  const scale = (2 / window.reduce((sum, weight) => sum + weight, 0)) ** 2
  return (frame) => {
    const buffer = sharedFftBuffer(fftSize)
    applyWindow(frame, window, buffer)
    takePower(realFft(buffer.fill(0, window.length)), scale, power)
    return power
  }
}
