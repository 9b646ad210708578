import type { Progress } from '../api/call.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { mean, spreadOf } from '../statistics.ts'
import { smoothed } from './refine.ts'
import {
  checkLength,
  isUnsureAt,
  TRACE_RATE_HZ,
  traceOf,
  valueBetween,
  type RpmTrace,
} from './trace.ts'

const PIECE_S = 0.5
const FEWEST_PULSES = 4
const JITTER_PULSES = 100_000

/** A count spans at least this long, and a whole number of turns, which evens out uneven teeth. */
const COUNT_S = 0.03

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

function* piecesOf(
  signal: Signal,
  progress?: Progress,
): Generator<[start: number, samples: Float32Array]> {
  const length = Math.ceil(PIECE_S * signal.sampleRate)
  for (let start = 0; start < signal.frames; start += length) {
    progress?.(start / signal.frames, 'Reading the tachometer')
    yield [start, signal.read(start, Math.min(length, signal.frames - start))]
  }
}

function spanOf(samples: Float32Array): [low: number, high: number] {
  return [samples.reduce((a, b) => Math.min(a, b)), samples.reduce((a, b) => Math.max(a, b))]
}

/** Rising edges, in seconds. The thresholds follow the signal, as a magnetic pick-up grows with speed. */
function findEdges(signal: Signal, progress?: Progress): number[] {
  const spans = Array.from(piecesOf(signal), ([, samples]) => spanOf(samples))
  const widest = Math.max(...spans.flat()) - Math.min(...spans.flat())
  const edges: number[] = []
  let [isArmed, before, crest] = [false, 0, -Infinity]
  for (const [start, samples] of piecesOf(signal, progress)) {
    const [low, high] = spanOf(samples)
    if (high - low <= 0.05 * widest) continue
    const [rest, trigger] = [0.35, 0.65].map((share) => low + share * (high - low))
    samples.forEach((sample, i) => {
      crest = Math.max(crest, sample)
      // It must really fall: a rising level also lies under each new piece's thresholds.
      if (sample < rest) isArmed ||= edges.length === 0 || crest - sample >= trigger - rest
      else if (isArmed && sample >= trigger) {
        isArmed = false
        crest = sample
        const late = sample > before ? Math.min(1, (sample - trigger) / (sample - before)) : 0
        edges.push((start + i - late) / signal.sampleRate)
      }
      before = sample
    })
  }
  return edges
}

/** For a toothed wheel with a gap, `pulsesPerTurn` is the teeth that are there. */
export function traceFromPulses(
  signal: Signal,
  pulsesPerTurn: number,
  progress?: Progress,
): RpmTrace {
  checkLength(durationS(signal))
  const edges = findEdges(signal, progress)
  const perCount = Math.max(1, Math.round(pulsesPerTurn))
  const counts: { timeS: number; rpm: number }[] = []
  for (let from = 0, to = perCount; to < edges.length; to += perCount) {
    const seconds = edges[to] - edges[from]
    if (seconds < COUNT_S) continue
    counts.push({
      timeS: edges[from] + seconds / 2,
      rpm: (60 * (to - from)) / pulsesPerTurn / seconds,
    })
    from = to
  }
  // Pulses may be uneven, but each gap is like the one a cycle before.
  const gaps = edges.slice(1, JITTER_PULSES).map((timeS, i) => timeS - edges[i])
  const jitter = median(gaps.slice(2 * perCount).map((gap, i) => Math.abs(Math.log(gap / gaps[i]))))
  if (counts.length < FEWEST_PULSES || jitter > 0.15) {
    throw new UserError(
      'the tachometer channel holds no regular pulses. Check the channel, or read it as a level.',
    )
  }
  // A median of five drops a lost or doubled pulse, and leaves a ramp as it is.
  const speeds = counts.map((_, i) => {
    const reach = Math.min(2, i, counts.length - 1 - i)
    return median(counts.slice(i - reach, i + reach + 1).map(({ rpm }) => rpm))
  })
  let at = 0
  const trace = traceOf(durationS(signal), (timeS) => {
    while (at + 2 < counts.length && counts[at + 1].timeS <= timeS) at++
    return valueBetween(
      speeds,
      at + (timeS - counts[at].timeS) / (counts[at + 1].timeS - counts[at].timeS),
    )
  })
  const marks = [0, ...edges, durationS(signal)]
  const unsure = marks
    .slice(1)
    .flatMap((endS, i): [number, number][] => (endS - marks[i] > PIECE_S ? [[marks[i], endS]] : []))
  return { rpm: smoothed(trace.rpm, 2), unsure }
}

/** The channel's mean over each row of a trace. */
export function readLevels(signal: Signal, progress?: Progress): Float32Array {
  const perRow = signal.sampleRate / TRACE_RATE_HZ
  let swing = 0
  const { rpm: levels } = traceOf(durationS(signal), (timeS) => {
    progress?.(timeS / durationS(signal), 'Reading the tachometer')
    const start = Math.min(
      signal.frames - 1,
      Math.max(0, Math.round(timeS * signal.sampleRate - perRow / 2)),
    )
    const samples = signal.read(start, Math.min(Math.ceil(perRow), signal.frames - start))
    swing += spreadOf(samples)
    return Math.abs(mean(samples))
  })
  if (!(levels.reduce((a, b) => a + b) > 3 * swing)) {
    throw new UserError(
      'the tachometer channel holds no steady level. Check the channel, or read it as pulses.',
    )
  }
  return levels
}

/** The RPM at full scale that brings a level channel onto a trace found in the sound. */
export function calibrateLevels(levels: Float32Array, heard: RpmTrace): number {
  const rows = [...levels.keys()].filter((row) => levels[row] > 0)
  const sure = rows.filter((row) => !isUnsureAt(heard, row / TRACE_RATE_HZ))
  return median(
    (sure.length > 0 ? sure : rows).map((row) => valueBetween(heard.rpm, row) / levels[row]),
  )
}
