import type { Progress } from '../api/call.ts'
import { nextPowerOfTwo } from '../dsp/fft.ts'
import { powerToDb } from '../dsp/levels.ts'
import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { hannWindow } from '../dsp/windows.ts'
import { sum } from '../statistics.ts'

export interface Stretch {
  startS: number
  endS: number
}

const HOP_S = 0.1
const WINDOW_S = 0.17
const BAND_EDGES_HZ = Array.from({ length: 49 }, (_, band) => 40 * 2 ** (band / 6))

/** Shorter than this, and eight threads are heard repeating each other. */
const SHORTEST_S = 1.5

/** What twice the length, and 10 dB more level, are worth against a decibel of drift. */
const DB_PER_DOUBLING = 0.4
const DB_PER_10_DB = 1

interface Frames {
  count: number
  /** Sixth-octave amplitudes, frame after frame. */
  amplitudes: Float32Array
  totalDb: Float32Array
}

const BANDS = BAND_EDGES_HZ.length - 1

function sumBands(power: Float32Array, edges: Int32Array, bands: Float64Array): void {
  for (let band = 0; band < BANDS; band++) {
    let total = 0
    for (let bin = edges[band]; bin < edges[band + 1]; bin++) total += power[bin]
    bands[band] = total
  }
}

function measureFrames(signal: Signal, progress?: Progress): Frames {
  const size = nextPowerOfTwo(WINDOW_S * signal.sampleRate)
  const analyse = spectrumAnalyser(hannWindow(size))
  const edges = Int32Array.from(BAND_EDGES_HZ, (hz) =>
    Math.min(size / 2, Math.round((hz * size) / signal.sampleRate)),
  )
  const count = Math.floor(durationS(signal) / HOP_S)
  const frames = {
    count,
    amplitudes: new Float32Array(count * BANDS),
    totalDb: new Float32Array(count),
  }
  const bands = new Float64Array(BANDS)
  const spare = new Float32Array(size)
  for (let frame = 0; frame < count; frame++) {
    const centre = Math.round((frame + 0.5) * HOP_S * signal.sampleRate)
    const power = analyse(
      signal.read(Math.max(0, Math.min(centre - size / 2, signal.frames - size)), size, spare),
    )
    sumBands(power, edges, bands)
    frames.totalDb[frame] = powerToDb(sum(bands))
    frames.amplitudes.set(bands.map(Math.sqrt), frame * BANDS)
    progress?.(frame / count, 'Looking for a steady stretch')
  }
  return frames
}

/** The best-scoring run of `length` frames. Running sums make it one pass. */
function bestRun(
  { count, amplitudes, totalDb }: Frames,
  length: number,
): { start: number; score: number } {
  const sums = new Float64Array(BANDS)
  const squares = new Float64Array(BANDS)
  let levelSum = 0
  let best = { start: 0, score: -Infinity }

  function include(frame: number, sign: number): void {
    levelSum += sign * totalDb[frame]
    for (let band = 0; band < BANDS; band++) {
      const amplitude = amplitudes[frame * BANDS + band]
      sums[band] += sign * amplitude
      squares[band] += sign * amplitude * amplitude
    }
  }

  for (let frame = 0; frame < count; frame++) {
    include(frame, 1)
    if (frame >= length) include(frame - length, -1)
    if (frame < length - 1) continue
    const steady = sums.reduce((total, sum) => total + (sum / length) ** 2, 1e-20)
    const all = squares.reduce((total, square) => total + square / length, 1e-20)
    // The spread of the amplitudes against their mean, so the strong partials count most.
    const driftDb = (20 / Math.LN10) * Math.sqrt(Math.max(0, all / steady - 1))
    const score =
      (DB_PER_10_DB * levelSum) / length / 10 + DB_PER_DOUBLING * Math.log2(length) - driftDb
    if (score > best.score) best = { start: frame - length + 1, score }
  }
  return best
}

/**
 * The stretch that suits random grains best: loud, long, and with a spectrum that holds still.
 * Grains from a sweep would otherwise play a cluster of pitches at once.
 */
export function findSteadyStretch(signal: Signal, longestS: number, progress?: Progress): Stretch {
  const limitS = Math.min(longestS, durationS(signal))
  if (durationS(signal) <= SHORTEST_S) return { startS: 0, endS: limitS }

  const frames = measureFrames(signal, progress)
  let best = { startS: 0, endS: limitS, score: -Infinity }
  for (let seconds = limitS; seconds >= Math.min(SHORTEST_S, limitS); seconds /= Math.SQRT2) {
    const length = Math.max(1, Math.min(frames.count, Math.floor(seconds / HOP_S)))
    const { start, score } = bestRun(frames, length)
    if (score > best.score) best = { startS: start * HOP_S, endS: (start + length) * HOP_S, score }
  }
  return { startS: best.startS, endS: best.endS }
}
