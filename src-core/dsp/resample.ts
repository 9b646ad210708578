import { kaiser, lowPassImpulse } from './kaiser.ts'
import type { Signal } from './signal.ts'

/** Kaiser's design for 100 dB of rejection, with the passband ending at 0.9 of the stop frequency. */
const KAISER_BETA = 10.06
const TRANSITION_CYCLES = 6.41
const PASSBAND_SHARE = 0.9

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b)
}

/** The filter's taps for each fractional position, made when first needed. */
function polyphaseFilter(
  phases: number,
  stop: number,
): { reach: number; tapsAt(phase: number): Float32Array } {
  const reach = 2 * Math.ceil(TRANSITION_CYCLES / (stop * (1 - PASSBAND_SHARE)) / 4)
  const cutoff = (stop * (1 + PASSBAND_SHARE)) / 2
  const rows: Float32Array[] = []
  const design = (phase: number): Float32Array =>
    Float32Array.from({ length: 2 * reach }, (_, tap) => {
      const time = tap - reach + 1 - phase / phases
      return lowPassImpulse(time, cutoff) * kaiser(time / reach, KAISER_BETA)
    })
  return { reach, tapsAt: (phase) => (rows[phase] ??= design(phase)) }
}

function dot(taps: Float32Array, input: Float32Array, start: number): number {
  let [a, b, c, d] = [0, 0, 0, 0]
  for (let tap = 0, at = start; tap < taps.length; tap += 4, at += 4) {
    a += taps[tap] * input[at]
    b += taps[tap + 1] * input[at + 1]
    c += taps[tap + 2] * input[at + 2]
    d += taps[tap + 3] * input[at + 3]
  }
  return a + b + c + d
}

/**
 * The signal at another whole-number rate, band-limited and with no delay. Everything from `stopHz`
 * up is removed; by default that is the lower rate's Nyquist frequency.
 */
export function resampled(source: Signal, sampleRate: number, stopHz: number = Infinity): Signal {
  if (sampleRate === source.sampleRate && stopHz >= sampleRate / 2) return source
  const divisor = greatestCommonDivisor(source.sampleRate, sampleRate)
  const [phases, stride] = [sampleRate / divisor, source.sampleRate / divisor]
  const stop = Math.min(stopHz, sampleRate / 2, source.sampleRate / 2) / source.sampleRate
  const { reach, tapsAt } = polyphaseFilter(phases, stop)
  const frames = Math.round((source.frames * phases) / stride)

  function read(start: number, length: number): Float32Array {
    const output = new Float32Array(length)
    const [from, to] = [Math.max(0, start), Math.min(frames, start + length)]
    if (from >= to) return output
    const first = Math.floor((from * stride) / phases)
    const input = source.read(
      first - reach + 1,
      Math.ceil(((to - from) * stride) / phases) + 2 * reach + 1,
    )
    for (let frame = from; frame < to; frame++) {
      const whole = Math.floor((frame * stride) / phases)
      output[frame - start] = dot(tapsAt(frame * stride - whole * phases), input, whole - first)
    }
    return output
  }

  return { sampleRate, frames, read }
}
