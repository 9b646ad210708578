import { realFft, sharedFftBuffer } from '../dsp/fft.ts'
import { applyWindow, hannWindow } from '../dsp/windows.ts'

const windows = new Map<number, Float32Array>()

/** Shared by every caller, so it must not be changed. */
export function sharedHann(size: number): Float32Array {
  const window = windows.get(size) ?? hannWindow(size)
  windows.set(size, window)
  return window
}

/** Of `size` samples from `start` on, in the transform's own memory. */
export function hannSpectrum(samples: Float32Array, start: number, size: number): Float32Array {
  const buffer = sharedFftBuffer(size)
  applyWindow(samples, sharedHann(size), buffer, start | 0)
  return realFft(buffer)
}
