import { clamp } from '../quantity.ts'
import { inverseRealFft, nextPowerOfTwo, realFft } from './fft.ts'
import { kaiser, lowPassImpulse } from './kaiser.ts'
import type { Signal } from './signal.ts'

/** Kaiser's design for 80 dB of rejection. */
const KAISER_BETA = 7.86
const TRANSITION_CYCLES = 5.02

/** Multiplies one of `realFft`'s spectra by another, in place. */
function multiply(spectrum: Float32Array, by: Float32Array): Float32Array {
  spectrum[0] *= by[0]
  spectrum[1] *= by[1]
  for (let i = 2; i < spectrum.length; i += 2) {
    const re = spectrum[i]
    spectrum[i] = re * by[i] - spectrum[i + 1] * by[i + 1]
    spectrum[i + 1] = re * by[i + 1] + spectrum[i + 1] * by[i]
  }
  return spectrum
}

/** Only what lies between two frequencies, with steep edges and no delay. */
export function bandPassed(source: Signal, lowHz: number, highHz: number): Signal {
  const { sampleRate, frames } = source
  const transitionHz = clamp(Math.min(lowHz || Infinity, highHz - lowHz) / 5, 4, 100)
  const reach = Math.ceil((TRANSITION_CYCLES * sampleRate) / transitionHz / 2)
  const size = nextPowerOfTwo(Math.max(32_768, 4 * reach))
  const [low, high] = [lowHz, highHz].map((hz) => Math.min(0.5, hz / sampleRate))
  const response = new Float32Array(size)
  for (let time = -reach; time <= reach; time++) {
    const ideal = lowPassImpulse(time, high) - lowPassImpulse(time, low)
    response[time + reach] = (ideal * kaiser(time / reach, KAISER_BETA)) / size
  }
  realFft(response)

  function read(start: number, length: number): Float32Array {
    const output = new Float32Array(length)
    const [step, end] = [size - 2 * reach, Math.min(frames, start + length)]
    for (let from = Math.max(0, start); from < end; from += step) {
      const block = inverseRealFft(multiply(realFft(source.read(from - reach, size)), response))
      output.set(block.subarray(2 * reach, 2 * reach + Math.min(step, end - from)), from - start)
    }
    return output
  }

  return { sampleRate, frames, read }
}
