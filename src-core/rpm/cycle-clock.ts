import type { Signal } from '../dsp/signal.ts'
import { clamp } from '../quantity.ts'
import { TRACE_RATE_HZ, type RpmTrace } from './trace.ts'

/** A stopped engine still turns this fast here, so that every angle has a time. */
const SLOWEST_HZ = 0.5

/** Converts between seconds and engine cycles. Past the trace's ends the speed holds. */
export class CycleClock {
  readonly #rates: Float64Array
  readonly #cycles: Float64Array

  constructor({ rpm }: RpmTrace, cycleTurns: number) {
    this.#rates = Float64Array.from(
      rpm,
      (value) => Math.max(SLOWEST_HZ, value / 60 / cycleTurns) / TRACE_RATE_HZ,
    )
    this.#cycles = new Float64Array(rpm.length)
    for (let row = 1; row < rpm.length; row++) {
      this.#cycles[row] = this.#cycles[row - 1] + (this.#rates[row - 1] + this.#rates[row]) / 2
    }
  }

  cyclesAt(timeS: number): number {
    const position = timeS * TRACE_RATE_HZ
    const row = clamp(Math.floor(position), 0, this.#rates.length - 1)
    const past = position - row
    const change =
      past > 0 && row + 1 < this.#rates.length ? this.#rates[row + 1] - this.#rates[row] : 0
    return this.#cycles[row] + past * (this.#rates[row] + (past * change) / 2)
  }

  secondsAt(cycles: number): number {
    return this.#secondsFrom(this.#rowAt(cycles), cycles)
  }

  /** The sound at `length` even steps of angle, over `count` cycles from `first`. */
  read(signal: Signal, first: number, count: number, length: number): Float32Array {
    const { sampleRate } = signal
    const start = Math.floor(this.secondsAt(first) * sampleRate) - 3
    const x = signal.read(start, Math.ceil(this.secondsAt(first + count) * sampleRate) - start + 5)
    const frame = new Float32Array(length)
    const marks = this.#cycles
    for (let i = 0, row = this.#rowAt(first); i < length; i++) {
      const cycles = first + (i * count) / length
      while (row + 1 < marks.length && marks[row + 1] <= cycles) row++
      frame[i] = lagrange(x, this.#secondsFrom(row, cycles) * sampleRate - start)
    }
    return frame
  }

  #rowAt(cycles: number): number {
    let [low, high] = [0, this.#cycles.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.#cycles[middle] <= cycles) low = middle
      else high = middle - 1
    }
    return low
  }

  #secondsFrom(row: number, cycles: number): number {
    const past = cycles - this.#cycles[row]
    const rate = this.#rates[row]
    const change = past > 0 && row + 1 < this.#rates.length ? this.#rates[row + 1] - rate : 0
    const reached = Math.sqrt(Math.max(0, rate * rate + 2 * change * past))
    return (row + (2 * past) / (rate + reached)) / TRACE_RATE_HZ
  }
}

/** Six-point interpolation, flat to 0.3 dB up to a quarter of the rate. */
function lagrange(x: Float32Array, position: number): number {
  const at = position | 0
  const t = position - at
  const a = (t + 2) * (t + 1)
  const b = t * (t - 1)
  const c = (t - 2) * (t - 3)
  return (
    b * c * ((t + 2) * x[at - 1] * (1 / 24) - (t + 1) * x[at - 2] * (1 / 120)) +
    a * c * (t * x[at + 1] - (t - 1) * x[at]) * (1 / 12) +
    a * b * ((t - 2) * x[at + 3] * (1 / 120) - (t - 3) * x[at + 2] * (1 / 24))
  )
}
