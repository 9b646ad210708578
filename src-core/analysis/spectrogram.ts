import type { Progress } from '../api/call.ts'
import type { Signal } from '../dsp/signal.ts'
import type { WindowType } from '../dsp/windows.ts'
import { pixelEdges, poolBetween, type FrequencyAxis } from './frequency-axis.ts'
import { toneAnalyser } from './tone-spectrum.ts'

/** In seconds and hertz, so that sounds of different rates share a grid. */
export interface TileRequest {
  startS: number
  columnS: number
  columns: number
  rows: number
  axis: FrequencyAxis
  window: WindowType
  windowS: number
  /** Takes one window from each column instead of all: quick, but it can miss a short event. */
  isDraft: boolean
}

export interface Tile {
  /** dBFS, row by row from the top; not a number outside the recording. */
  levelsDb: Float32Array
  /** The waveform: each column's lowest sample, its highest, and their RMS. */
  envelope: Float32Array
  /** The samples themselves, where they are few enough to be told apart. */
  samples?: { startS: number; sampleRate: number; values: Float32Array }
}

const READ_AHEAD_FRAMES = 24_576
const MOST_SAMPLES_A_COLUMN = 8

/** Windows closer together than this share of their length give the same picture. */
const FINEST_HOP = 1 / 128

/** Reads forwards in large pieces, each sample once. What it returns is valid until the next call. */
function readingAhead(
  signal: Signal,
  length: number,
  aheadFrames: number,
): (start: number) => Float32Array {
  const kept = new Float32Array(length + aheadFrames)
  let keptStart = -Infinity
  return (start) => {
    if (start < keptStart || start > keptStart + aheadFrames) {
      const overlap = start < keptStart ? 0 : Math.max(0, keptStart + kept.length - start)
      const spare = kept.copyWithin(0, kept.length - overlap).subarray(overlap)
      const samples = signal.read(start + overlap, spare.length, spare)
      if (samples !== spare) spare.set(samples)
      keptStart = start
    }
    return kept.subarray(start - keptStart, start - keptStart + length)
  }
}

/** Folds samples into a column's lowest, highest, energy and count. Four at a time take half as long. */
function widen(extent: Float64Array, samples: Float32Array): void {
  const { length } = samples
  const odd = length % 4
  let low = extent[0]
  let high = extent[1]
  let energy = 0
  for (let i = 0; i < odd; i++) {
    low = Math.min(low, samples[i])
    high = Math.max(high, samples[i])
    energy += samples[i] * samples[i]
  }
  for (let i = odd; i < length; i += 4) {
    const a = samples[i]
    const b = samples[i + 1]
    const c = samples[i + 2]
    const d = samples[i + 3]
    if (a < low || b < low || c < low || d < low) low = Math.min(a, b, c, d)
    if (a > high || b > high || c > high || d > high) high = Math.max(a, b, c, d)
    energy += a * a + b * b + (c * c + d * d)
  }
  extent[0] = low
  extent[1] = high
  extent[2] += energy
  extent[3] += length
}

function toDecibels(power: Float32Array): void {
  for (let i = 0; i < power.length; i++) power[i] = (10 / Math.LN10) * Math.log(power[i] + 1e-30)
}

/** The column runs from the bottom up. */
function setColumn(picture: Float32Array, x: number, column: Float32Array): void {
  const width = picture.length / column.length
  for (let y = column.length - 1, at = x; y >= 0; y--, at += width) picture[at] = column[y]
}

/** A column is the mean power of the half-overlapping windows that cover it. */
export function spectrogramTile(signal: Signal, request: TileRequest, progress?: Progress): Tile {
  const { sampleRate, frames } = signal
  const { columns, rows, isDraft } = request
  const size = 2 * Math.max(4, Math.round((request.windowS * sampleRate) / 2))
  const [first, span] = [request.startS * sampleRate, request.columnS * sampleRate]
  const { add, bins, restorePeaks } = toneAnalyser(request.window, size, span > size ? 1 : 2)
  const edges = pixelEdges(request.axis, rows, sampleRate / 2 / bins)
  const isSparse = isDraft && span > size
  const read = readingAhead(
    signal,
    size,
    isSparse ? 0 : Math.min(READ_AHEAD_FRAMES, Math.ceil(columns * span)),
  )
  const levelsDb = new Float32Array(columns * rows).fill(NaN)
  const envelope = new Float32Array(3 * columns).fill(NaN)
  const [power, columnDb] = [new Float32Array(bins), new Float32Array(rows)]
  let analysedAt = -Infinity

  for (let x = 0; x < columns; x++) {
    const from = Math.max(0, Math.floor(first + x * span))
    const to = Math.min(frames, Math.ceil(first + (x + 1) * span))
    if (from >= to) continue
    const count = isDraft ? 1 : Math.ceil((to - from) / (size / 2))
    const hop = (to - from) / count
    const isNew = from - analysedAt >= size * FINEST_HOP
    const extent = Float64Array.of(Infinity, -Infinity, 0, 0)
    if (isNew) power.fill(0)
    for (let i = 0; i < count; i++) {
      const start = Math.floor(from + (i + 0.5) * hop) - size / 2
      const frame = read(start)
      const own = [Math.floor(from + i * hop) - start, Math.round(from + (i + 1) * hop) - start]
      widen(extent, frame.subarray(Math.max(0, own[0]), own[1]))
      if (isNew) add(frame, power, 1 / count)
    }
    if (isNew) {
      analysedAt = from
      poolBetween(restorePeaks(power), edges, columnDb)
      toDecibels(columnDb)
    }
    setColumn(levelsDb, x, columnDb)
    envelope.set([extent[0], extent[1], Math.sqrt(extent[2] / extent[3])], 3 * x)
    progress?.(x / columns, 'Drawing the spectrogram')
  }

  if (span > MOST_SAMPLES_A_COLUMN) return { levelsDb, envelope }
  const start = Math.max(0, Math.floor(first))
  const end = Math.min(frames, Math.ceil(first + columns * span) + 1)
  const values = signal.read(start, Math.max(0, end - start))
  return { levelsDb, envelope, samples: { startS: start / sampleRate, sampleRate, values } }
}
