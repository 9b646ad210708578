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

/** Reads forwards in large pieces. What it returns is valid until the next call. */
function readingAhead(signal: Signal, aheadFrames: number): Signal['read'] {
  let [kept, keptStart]: [Float32Array, number] = [new Float32Array(0), 0]
  return (start, length) => {
    if (start < keptStart || start + length > keptStart + kept.length)
      [kept, keptStart] = [signal.read(start, length + aheadFrames), start]
    return kept.subarray(start - keptStart, start - keptStart + length)
  }
}

/** Folds samples into a column's lowest, highest and energy. */
function widen(extent: Float64Array, samples: Float32Array): void {
  let [low, high, energy] = extent
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i]
    if (sample < low) low = sample
    if (sample > high) high = sample
    energy += sample * sample
  }
  extent.set([low, high, energy, extent[3] + samples.length])
}

function addTo(sum: Float32Array, power: Float32Array, weight: number): void {
  for (let bin = 0; bin < sum.length; bin++) sum[bin] += weight * power[bin]
}

/** A column is the mean power of the half-overlapping windows that cover it. */
export function spectrogramTile(signal: Signal, request: TileRequest, progress?: Progress): Tile {
  const { sampleRate, frames } = signal
  const { columns, rows, isDraft } = request
  const size = 2 * Math.max(4, Math.round((request.windowS * sampleRate) / 2))
  const [first, span] = [request.startS * sampleRate, request.columnS * sampleRate]
  const { analyse, bins, restorePeaks } = toneAnalyser(request.window, size, span > size ? 1 : 2)
  const edges = pixelEdges(request.axis, rows, sampleRate / 2 / bins)
  const isSparse = isDraft && span > size
  const read = readingAhead(
    signal,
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
      const frame = read(start, size)
      const own = [Math.floor(from + i * hop) - start, Math.round(from + (i + 1) * hop) - start]
      widen(extent, frame.subarray(Math.max(0, own[0]), own[1]))
      if (isNew) addTo(power, analyse(frame), 1 / count)
    }
    if (isNew) {
      analysedAt = from
      poolBetween(restorePeaks(power), edges, columnDb)
      for (let y = 0; y < rows; y++) columnDb[y] = (10 / Math.LN10) * Math.log(columnDb[y] + 1e-30)
    }
    for (let y = 0; y < rows; y++) levelsDb[y * columns + x] = columnDb[rows - 1 - y]
    envelope.set([extent[0], extent[1], Math.sqrt(extent[2] / extent[3])], 3 * x)
    progress?.(x / columns, 'Drawing the spectrogram')
  }

  if (span > MOST_SAMPLES_A_COLUMN) return { levelsDb, envelope }
  const start = Math.max(0, Math.floor(first))
  const end = Math.min(frames, Math.ceil(first + columns * span) + 1)
  const values = signal.read(start, Math.max(0, end - start))
  return { levelsDb, envelope, samples: { startS: start / sampleRate, sampleRate, values } }
}
