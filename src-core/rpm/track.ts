import type { Progress } from '../api/call.ts'
import { resampled } from '../dsp/resample.ts'
import { durationS, signalOf, type Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { clamp } from '../quantity.ts'
import { bestPath, type Corridor } from './best-path.ts'
import { cycleOf, type EngineKind } from './engine-kind.ts'
import { refineTrace, smoothed } from './refine.ts'
import {
  FRAME_S,
  salienceFrames,
  SCORE_STEP,
  STATE_STEP,
  stateOf,
  type SalienceFrame,
  type Search,
} from './salience.ts'
import {
  checkLength,
  rpmAt,
  rpmRange,
  TOP_RPM,
  traceOf,
  valueBetween,
  type Anchor,
  type RpmTrace,
} from './trace.ts'

export interface TrackHints {
  /** The trace passes through these. */
  anchors?: readonly Anchor[]
  /** The trace stays within 5 % of this one. */
  guide?: RpmTrace
  minRpm?: number
  maxRpm?: number
}

export class NoEngineFound extends UserError {
  constructor() {
    super(
      'no engine found: the sound has no row of harmonics to follow. Check the channel and the cylinder count, or give the RPM from a tachometer or a CSV.',
    )
  }
}

const SHORTEST_S = 0.25
const PISTON_RPM = [400, 16_000]
const BASE_TONE_HZ = [15, 7000]
const GUIDE_STATES = 0.05 / STATE_STEP
const ANCHOR_STATES = 0.025 / STATE_STEP

/** The best path through pure noise has a clarity of about 3, and seldom over 4. */
const LOST_SCORE = 3.5
const SURE_SCORE = 4.2
const FOUND_SCORE = 4.8
const FOUND_FRAMES = 8
const LOST_FRAMES = 16

const OCTAVE_STATES = Math.round(Math.LN2 / STATE_STEP)
const RIVAL_SHARE = 0.95
const RIVAL_FRAMES = 20

/** The usual mistakes: a path along the wrong harmonic is right but for one of these factors. */
const MISTAKES = [2, 3, 4, 3 / 2, 4 / 3].flatMap((ratio) => [Math.log(ratio), -Math.log(ratio)])

function searchFor(kind: EngineKind, { anchors = [], guide, minRpm, maxRpm }: TrackHints): Search {
  const { turns, firings } = cycleOf(kind)
  const isPiston = 'cylinders' in kind
  const usual = isPiston ? PISTON_RPM : BASE_TONE_HZ.map((hz) => hz * 60 * turns)
  const known = [...anchors.map(({ rpm }) => rpm), ...(guide ? rpmRange(guide) : [])]
  const lowest =
    minRpm ?? Math.min(usual[0], (maxRpm ?? Infinity) / 4, ...known.map((rpm) => 0.9 * rpm))
  const highest = maxRpm ?? Math.max(usual[1], 4 * lowest, ...known.map((rpm) => 1.1 * rpm))
  const lowHz = Math.max(1.5, lowest / 60 / turns)
  const range = {
    lowHz,
    highHz: Math.max(1.05 * lowHz, Math.min(highest, TOP_RPM) / 60 / turns),
    firings,
  }
  return isPiston
    ? {
        ...range,
        sampleRate: 6000,
        windowSamples: 1024,
        windowCount: 3,
        harmonics: clamp(5 * firings, 32, 60),
        firingHarmonics: 14,
        mostCycles: 20,
      }
    : {
        ...range,
        sampleRate: 24_000,
        windowSamples: 512,
        windowCount: 5,
        harmonics: 3,
        firingHarmonics: 1,
        mostCycles: 100,
      }
}

function readAll(signal: Signal, progress: (fraction: number) => void): Float32Array {
  const samples = new Float32Array(signal.frames)
  for (let start = 0; start < signal.frames; start += signal.sampleRate) {
    progress(start / signal.frames)
    samples.set(signal.read(start, Math.min(signal.sampleRate, signal.frames - start)), start)
  }
  const offset = samples.reduce((sum, sample) => sum + sample, 0) / samples.length
  return samples.map((sample) => sample - offset)
}

/** An anchor that shows the free path to be on the wrong harmonic moves all the frames nearest to it. */
function anchoredPath(
  frames: SalienceFrame[],
  anchors: { frame: number; state: number }[],
  free: Int16Array,
): Int16Array {
  return bestPath(frames, (frame) => {
    const nearest = anchors.reduce((a, b) =>
      Math.abs(b.frame - frame) < Math.abs(a.frame - frame) ? b : a,
    )
    if (nearest.frame === frame)
      return [nearest.state - ANCHOR_STATES, nearest.state + ANCHOR_STATES]
    const error = nearest.state - free[nearest.frame]
    if (!MISTAKES.some((mistake) => Math.abs(mistake / STATE_STEP - error) < ANCHOR_STATES))
      return undefined
    return [free[frame] + error - 3 * GUIDE_STATES, free[frame] + error + 3 * GUIDE_STATES]
  })
}

function runsOf(flags: readonly boolean[]): [first: number, last: number][] {
  const runs: [number, number][] = []
  flags.forEach((flag, index) => {
    if (flag && flags[index - 1]) runs[runs.length - 1][1] = index
    else if (flag) runs.push([index, index])
  })
  return runs
}

/** Where half or twice the speed explains the sound nearly as well. */
function rivalled(frames: readonly SalienceFrame[], path: Int16Array): boolean[] {
  const [own, ...rivals] = [0, -OCTAVE_STATES, OCTAVE_STATES].map((offset) =>
    smoothed(
      frames.map(({ scores }, frame) =>
        Math.max(...[-1, 0, 1].map((near) => scores[path[frame] + offset + near] ?? 0)),
      ),
      RIVAL_FRAMES,
    ),
  )
  return Array.from(own, (score, frame) =>
    rivals.some((rival) => rival[frame] > RIVAL_SHARE * score),
  )
}

/** Where there is nothing to follow for long, the path runs straight across, or holds at either end. */
function bridge(path: Int16Array, lost: readonly [number, number][]): void {
  for (const [first, last] of lost) {
    if (last - first < LOST_FRAMES) continue
    const from = path[first - 1] ?? path[last + 1] ?? path[first]
    const to = path[last + 1] ?? from
    for (let frame = first; frame <= last; frame++) {
      path[frame] = Math.round(from + ((to - from) * (frame - first + 1)) / (last - first + 2))
    }
  }
}

/** Finds the speed over time from the sound alone. */
export function trackRpm(
  signal: Signal,
  kind: EngineKind,
  hints: TrackHints = {},
  progress: Progress = () => {},
): RpmTrace {
  const seconds = durationS(signal)
  checkLength(seconds)
  if (seconds < SHORTEST_S)
    throw new UserError(`no engine found: the recording is shorter than ${SHORTEST_S} s.`)
  const { anchors = [], guide } = hints
  const { turns } = cycleOf(kind)
  const search = searchFor(kind, hints)
  const samples = readAll(resampled(signal, search.sampleRate), (done) =>
    progress(0.2 * done, 'Reading'),
  )
  const frames: SalienceFrame[] = []
  for (const frame of salienceFrames(samples, search)) {
    progress(
      0.2 + (0.65 * frames.push(frame) * FRAME_S) / (seconds + 2 * FRAME_S),
      'Following the harmonics',
    )
  }

  const stateAt = (rpm: number): number =>
    clamp(stateOf(search, rpm / 60 / turns), 0, frames[0].scores.length - 1)
  const corridor: Corridor = (frame) => {
    const state = guide && stateAt(rpmAt(guide, frame * FRAME_S))
    return state === undefined ? undefined : [state - GUIDE_STATES, state + GUIDE_STATES]
  }
  const pins = anchors.map(({ timeS, rpm }) => ({
    frame: Math.min(frames.length - 1, Math.round(timeS / FRAME_S)),
    state: stateAt(rpm),
  }))
  const free = bestPath(frames, corridor)
  const path = pins.length > 0 ? anchoredPath(frames, pins, free) : free
  const scores = smoothed(
    Array.from(path, (state, frame) => frames[frame].clarities[state] * SCORE_STEP),
    5,
  )
  const clearFrames = scores.filter((score) => score > FOUND_SCORE).length
  if (pins.length === 0 && clearFrames < Math.min(FOUND_FRAMES, frames.length / 2))
    throw new NoEngineFound()
  const isOpen = (score: number, frame: number): boolean =>
    score < FOUND_SCORE && !pins.some((pin) => pin.frame === frame)
  const isLost = ([first, last]: [number, number]): boolean =>
    scores.subarray(first, last + 1).reduce((a, b) => a + b) < LOST_SCORE * (last - first + 1)
  bridge(path, runsOf(Array.from(scores, isOpen)).filter(isLost))

  const states = smoothed(path, 1)
  let trace = traceOf(
    seconds,
    (timeS) =>
      60 * turns * search.lowHz * Math.exp(STATE_STEP * valueBetween(states, timeS / FRAME_S)),
  )
  for (const [pass, share] of [0.4, 1, 1].entries()) {
    progress(0.85 + 0.05 * pass, 'Refining')
    trace = refineTrace(
      signalOf(samples, search.sampleRate),
      trace,
      turns,
      Math.round(share * search.harmonics),
    )
  }
  const isAmbiguous = guide || pins.length > 0 ? [] : rivalled(frames, path)
  const unsure = runsOf(
    Array.from(scores, (score, frame) => score < SURE_SCORE || isAmbiguous[frame]),
  ).map(([first, last]): [number, number] => [
    Math.max(0, (first - 0.5) * FRAME_S),
    Math.min(seconds, (last + 0.5) * FRAME_S),
  ])
  return { rpm: trace.rpm.map((rpm) => Math.min(rpm, TOP_RPM)), unsure }
}
