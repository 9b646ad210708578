import { realFft } from '../dsp/fft.ts'
import { hannWindow } from '../dsp/windows.ts'

/** The width of a cell, in natural log of frequency. */
export const CELL = 0.0025

const BAND_SHARE = 0.9
const FLOOR_REACH_BINS = 24
const LOWEST_BIN = 5
const EDGE_CELLS = 60

/** Whatever lies 80 dB below the strongest bin is rounding or leakage. */
const DEPTH = 1e-8
const SILENT_POWER = 1e-9

/** What white noise scores before this is taken off. */
const NOISE_HEIGHT = 1.17

/** Above 15 dB height counts half: one loud tone must not outvote a row of harmonics. */
const TALL = 5

/**
 * How far the spectrum stands above its own floor, on an axis of log frequency. The sound is read
 * at a changing pace, so that a pitch that glides by `glide` (in log units) over the window stands still.
 */
export class PeakMap {
  readonly #samples: Float32Array
  readonly #sampleRate: number
  readonly #window: Float32Array
  readonly #frame: Float32Array
  readonly #power: Float32Array
  readonly #heights: Float32Array
  /** The bits of a float, read as an integer, are its logarithm to within a quarter of a decibel. */
  readonly #bits: Int32Array
  readonly #sums: Float64Array
  readonly #cellBins: Float32Array
  readonly #paces = new Map<number, Float32Array>()

  constructor(
    samples: Float32Array,
    sampleRate: number,
    length: number,
    lowHz: number,
    cells: number,
  ) {
    this.#samples = samples
    this.#sampleRate = sampleRate
    this.#window = hannWindow(length)
    this.#frame = new Float32Array(2 * length)
    this.#power = new Float32Array(Math.floor(length * BAND_SHARE))
    this.#bits = new Int32Array(this.#power.buffer)
    this.#heights = new Float32Array(this.#power.length)
    this.#sums = new Float64Array(this.#power.length + 1)
    this.#cellBins = new Float32Array(cells)
      .map((_, cell) => (2 * length * lowHz * Math.exp(cell * CELL)) / sampleRate)
      .filter((bin) => bin < this.#heights.length - 1)
  }

  fill(cells: Float32Array, timeS: number, glide: number): Float32Array {
    this.#readFrame(timeS, glide)
    this.#whiten()
    const bins = this.#cellBins
    const heights = this.#heights
    const end = bins.length - 1
    let bin = (bins[0] | 0) + 1
    let before = -Infinity
    for (; bin < bins[1]; bin++) before = Math.max(before, heights[bin])
    for (let cell = 1; cell < end; cell++) {
      // A cell takes the highest bin between its two neighbours, so that no narrow peak is stepped over.
      const at = bins[cell]
      const below = at | 0
      let height = heights[below] + (at - below) * (heights[below + 1] - heights[below])
      let after = -Infinity
      for (const next = bins[cell + 1]; bin < next; bin++)
        if (heights[bin] > after) after = heights[bin]
      if (before > height) height = before
      cells[cell] = after > height ? after : height
      before = after
    }
    // Past the band the map stays level, so that its edge does not read as a peak.
    const top = cells.subarray(Math.max(0, end - EDGE_CELLS), end)
    let sum = 0
    for (const height of top) sum += height
    return cells.fill(sum / top.length, end)
  }

  #readFrame(timeS: number, glide: number): void {
    const [samples, window, frame] = [this.#samples, this.#window, this.#frame]
    const { length } = window
    let pace = this.#paces.get(glide)
    if (!pace) {
      const warp = (x: number): number => (glide ? Math.log1p(glide * x) / glide : x)
      this.#paces.set(glide, (pace = window.map((_, i) => length * warp(i / length - 0.5))))
    }
    const centre = timeS * this.#sampleRate
    frame.fill(0)
    for (let i = 0; i < length; i++) {
      const position = centre + pace[i]
      const at = position | 0
      if (position < 0 || at >= samples.length - 1) continue
      frame[i] = window[i] * (samples[at] + (position - at) * (samples[at + 1] - samples[at]))
    }
    realFft(frame)
  }

  #whiten(): void {
    const [frame, power, bits, sums, heights] = [
      this.#frame,
      this.#power,
      this.#bits,
      this.#sums,
      this.#heights,
    ]
    const count = power.length
    let strongest = 0
    for (let bin = 1; bin < count; bin++) {
      power[bin] = frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1]
      if (power[bin] > strongest) strongest = power[bin]
    }
    const least = strongest * DEPTH + SILENT_POWER
    power[0] = power[1]
    for (let bin = 0; bin < count; bin++) {
      power[bin] += least
      sums[bin + 1] = sums[bin] + bits[bin]
    }
    for (let bin = LOWEST_BIN; bin < count; bin++) {
      const from = Math.max(0, bin - FLOOR_REACH_BINS)
      const to = Math.min(count, bin + FLOOR_REACH_BINS + 1)
      const octaves = (bits[bin] - (sums[to] - sums[from]) / (to - from)) / 2 ** 23
      heights[bin] =
        (octaves < -1 ? -1 : octaves > TALL ? (octaves + TALL) / 2 : octaves) + 1 - NOISE_HEIGHT
    }
  }
}
