import { mean } from '../statistics.ts'

/** A meter's readings at even steps. NaN marks a moment that has none. */
export interface Track {
  startS: number
  stepS: number
  values: number[]
}

/** The nearest reading. */
export function trackAt({ startS, stepS, values }: Track, seconds: number): number {
  const index = Math.round((seconds - startS) / stepS)
  return values[Math.max(0, Math.min(values.length - 1, index))] ?? NaN
}

export function meanOf(values: readonly number[]): number {
  const known = values.filter(Number.isFinite)
  return mean(known)
}

export function largestOf(values: readonly number[]): number {
  return values.reduce((largest, value) => (value > largest ? value : largest), -Infinity)
}

/** Cuts a stream into frames of `length` samples, `hop` apart. A frame's memory is reused. */
export function framer(
  length: number,
  hop: number,
  take: (frame: Float32Array) => void,
): (samples: Float32Array) => void {
  const frame = new Float32Array(length)
  let filled = 0
  return (samples) => {
    for (let at = 0; at < samples.length;) {
      const count = Math.min(length - filled, samples.length - at)
      frame.set(samples.subarray(at, at + count), filled)
      at += count
      filled += count
      if (filled < length) return
      take(frame)
      frame.copyWithin(0, hop)
      filled -= hop
    }
  }
}
