import { sum } from '../statistics.ts'
import { nextPowerOfTwo, realFft, sharedFftBuffer } from './fft.ts'
import { applyWindow } from './windows.ts'

/** Takes a frame as long as the window. The result's memory is reused by the next call. */
export type SpectrumAnalyser = (frame: Float32Array) => Float32Array

/** Adds a frame's spectrum, times `weight`, to `sum`. */
export type SpectrumAdder = (frame: Float32Array, sum: Float32Array, weight: number) => void

// This loop costs more than the transform before it unless it is unrolled.
function addPower(spectrum: Float32Array, scale: number, sum: Float32Array): void {
  spectrum[0] /= 2
  spectrum[1] = 0
  for (let bin = 0, { length } = sum; bin < length; bin += 2) {
    const re = spectrum[2 * bin]
    const im = spectrum[2 * bin + 1]
    const nextRe = spectrum[2 * bin + 2]
    const nextIm = spectrum[2 * bin + 3]
    sum[bin] += (re * re + im * im) * scale
    sum[bin + 1] += (nextRe * nextRe + nextIm * nextIm) * scale
  }
}

/** Squared amplitude in each bin below Nyquist, scaled so that a full-scale sine peaks at 1. */
export function spectrumAdder(window: Float32Array, fftSize: number): SpectrumAdder {
  const scale = (2 / sum(window)) ** 2
  return (frame, sum, weight) => {
    const buffer = sharedFftBuffer(fftSize)
    applyWindow(frame, window, buffer)
    addPower(realFft(buffer.fill(0, window.length)), scale * weight, sum)
  }
}

/** The same for one frame at a time. */
export function spectrumAnalyser(
  window: Float32Array,
  fftSize: number = nextPowerOfTwo(window.length),
): SpectrumAnalyser {
  const [add, power] = [spectrumAdder(window, fftSize), new Float32Array(fftSize / 2)]
  return (frame) => {
    add(frame, power.fill(0), 1)
    return power
  }
}
