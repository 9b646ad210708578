import type { Progress } from '../api/call.ts'
import { inverseRealFft, nextPowerOfTwo } from '../dsp/fft.ts'
import { resampled } from '../dsp/resample.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import { CycleClock } from '../rpm/cycle-clock.ts'
import type { Cycle } from '../rpm/engine-kind.ts'
import { isUnsureAt, rpmAt, type RpmTrace } from '../rpm/trace.ts'
import { sum } from '../statistics.ts'
import { FEWEST_CYCLES, orderFrames, type OrderFrame } from './order-frames.ts'

export type Load = 'on' | 'off'

/** One recording for a model. Without a load, falling RPM is taken to be off load. */
export interface Take {
  name: string
  signal: Signal
  trace: RpmTrace
  load?: Load
}

export interface SurveyedFrame extends OrderFrame {
  take: number
  load: Load
  /** Below 1 where it should count only if nothing better covers its RPM. */
  weight: number
  /** The point in the take's cycle, in cycles, at which it matches the frames next to it in RPM. */
  shift: number
}

export interface Survey {
  /** In rising RPM. */
  frames: SurveyedFrame[]
  clocks: CycleClock[]
  /** Present where the loads were told apart by the RPM's rate: the rate, in rpm/s, that divides them. */
  overrunRate?: number
}

/** As a share of the middle RPM each second. */
const FALLING = -0.05
const SLOPE_REACH_S = 0.15
const DOUBTFUL = 0.03

/** A second load is kept only where it covers this share of the other's range, in octaves. */
const LEAST_COVER = 0.5
const SILENT_POWER = 1e-12

function octavesCovered(frames: readonly SurveyedFrame[]): number {
  return new Set(frames.map(({ rpm }) => Math.round(8 * Math.log2(rpm)))).size / 8
}

/** The dips of a gear change are too little for a layer, and only blur the one that there is. */
function sortByLoad(frames: SurveyedFrame[], takes: readonly Take[]): number | undefined {
  const open = frames.filter(({ take }) => !takes[take].load)
  if (open.length === 0) return undefined
  const rate = FALLING * open[open.length >> 1].rpm
  const { falling = [], others = [] } = Object.groupBy(open, ({ take, timeS }) => {
    const { trace } = takes[take]
    const change = rpmAt(trace, timeS + SLOPE_REACH_S) - rpmAt(trace, timeS - SLOPE_REACH_S)
    return change < 2 * SLOPE_REACH_S * rate ? 'falling' : 'others'
  })
  const [down, up] = [falling, others].map(octavesCovered)
  if (Math.min(down, up) >= Math.max(0.5, LEAST_COVER * Math.max(down, up))) {
    for (const frame of falling) frame.load = 'off'
    return rate
  }
  if (down < up) for (const frame of falling) frame.weight *= 0.2
  return undefined
}

/** The complex values as they are from `shift` cycles later. The first is harmonic `step`, and so on. */
export function shifted(values: Float32Array, shift: number, step = 1): Float32Array {
  const turned = new Float32Array(values.length)
  for (let at = 0; at < values.length; at += 2) {
    const radians = Math.PI * (at + 2) * step * shift
    turned[at] = values[at] * Math.cos(radians) - values[at + 1] * Math.sin(radians)
    turned[at + 1] = values[at] * Math.sin(radians) + values[at + 1] * Math.cos(radians)
  }
  return turned
}

/** No recording says where its cycle starts, so each frame is turned to match those just below it. */
function align(frames: readonly SurveyedFrame[]): void {
  const template = new Float32Array(frames[0].harmonics.length)
  const match = new Float32Array(nextPowerOfTwo(Math.max(1024, 16 * template.length)))
  for (const frame of frames) {
    const { harmonics } = frame
    match.fill(0)
    for (let at = 0; at < template.length; at += 2) {
      match[at + 2] = harmonics[at] * template[at] + harmonics[at + 1] * template[at + 1]
      match[at + 3] = harmonics[at + 1] * template[at] - harmonics[at] * template[at + 1]
    }
    inverseRealFft(match)
    frame.shift =
      match.reduce((best, value, at) => (value > match[best] ? at : best), 0) / match.length
    const pull = 0.3 * frame.weight
    shifted(harmonics, frame.shift).forEach(
      (value, at) => (template[at] += pull * (value - template[at])),
    )
  }
}

function powerOf({ harmonics, noisePowers }: OrderFrame): number {
  return harmonics.reduce((total, value) => total + value * value, 0) / 2 + sum(noisePowers)
}

/** Measures every take frame by frame: what both models are built from. */
export function survey(
  takes: readonly Take[],
  cycle: Cycle,
  harmonics: number,
  progress: Progress,
): Survey {
  const clocks = takes.map(({ trace }) => new CycleClock(trace, cycle.turns))
  const frames = takes.flatMap(({ name, signal, trace, load = 'on' }, take) => {
    const own: SurveyedFrame[] = []
    const source = signal.sampleRate < SAMPLE_RATE ? resampled(signal, SAMPLE_RATE) : signal
    for (const frame of orderFrames(source, clocks[take], cycle, harmonics)) {
      progress((take + frame.timeS / durationS(signal)) / takes.length, 'Measuring the orders')
      own.push({
        ...frame,
        take,
        load,
        weight: isUnsureAt(trace, frame.timeS) ? DOUBTFUL : 1,
        shift: 0,
      })
    }
    if (own.length === 0) {
      throw new UserError(
        `${name}: the engine runs for fewer than ${FEWEST_CYCLES} cycles. Check the RPM, or use a longer recording.`,
      )
    }
    const sounding = own.filter((frame) => powerOf(frame) > SILENT_POWER)
    if (sounding.length === 0)
      throw new UserError(`${name}: no engine found: the recording is silent on this channel.`)
    return sounding
  })
  frames.sort((a, b) => a.rpm - b.rpm)
  const overrunRate = sortByLoad(frames, takes)
  align(frames)
  return { frames, clocks, overrunRate }
}
