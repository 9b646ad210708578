import type { Progress } from '../api/call.ts'
import { resampled } from '../dsp/resample.ts'
import { durationS, signalOf, type Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { clamp } from '../quantity.ts'
import { mean } from '../statistics.ts'
import { bestPath, type Corridor } from './best-path.ts'
import {
  bridgeLost,
  claritiesAlong,
  holdsEngine,
  mistakenStates,
  rivalled,
  strayed,
  unsureStretches,
} from './doubt.ts'
import { cycleOf, type EngineKind } from './engine-kind.ts'
import { TOP_RPM } from './limits.ts'
import { refineTrace, smoothed } from './refine.ts'
import { salienceFrames, type SalienceFrame } from './salience.ts'
import { cycleHzOf, FRAME_S, searchFor, STATE_STEP, stateOf, type TrackHints } from './search.ts'
import { checkLength, rpmAt, traceOf, valueBetween, type RpmTrace } from './trace.ts'
import { unrestDb } from './unrest.ts'

export class NoEngineFound extends UserError {
  constructor() {
    super(
      'no engine found: the sound has no row of harmonics to follow. Check the channel and the cylinder count, or give the RPM from a tachometer or a CSV.',
    )
  }
}

const SHORTEST_S = 0.25

/** In a shorter recording, any resonance passes for a steady line. */
const SHORTEST_SURE_S = 0.8

const GUIDE_STATES = 0.05 / STATE_STEP
const ANCHOR_STATES = 0.025 / STATE_STEP

function readAll(signal: Signal, progress: (fraction: number) => void): Float32Array {
  const samples = new Float32Array(signal.frames)
  for (let start = 0; start < signal.frames; start += signal.sampleRate) {
    progress(start / signal.frames)
    samples.set(signal.read(start, Math.min(signal.sampleRate, signal.frames - start)), start)
  }
  const offset = mean(samples)
  return samples.map((sample) => sample - offset)
}

/** An anchor that shows the free path to be on the wrong harmonic moves all the frames nearest to it. */
function anchoredCorridor(
  anchors: { frame: number; state: number }[],
  free: Int16Array,
  firings: number,
): Corridor {
  const mistakes = mistakenStates(firings)
  return (frame) => {
    const nearest = anchors.reduce((a, b) =>
      Math.abs(b.frame - frame) < Math.abs(a.frame - frame) ? b : a,
    )
    if (nearest.frame === frame)
      return [nearest.state - ANCHOR_STATES, nearest.state + ANCHOR_STATES]
    const error = nearest.state - free[nearest.frame]
    if (!mistakes.some((mistake) => Math.abs(mistake - error) < ANCHOR_STATES)) return undefined
    return [free[frame] + error - 3 * GUIDE_STATES, free[frame] + error + 3 * GUIDE_STATES]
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
  const unrest = unrestDb(samples, search.sampleRate, frames.length)
  const free = bestPath(frames, unrest, corridor)
  const path =
    pins.length > 0 ? bestPath(frames, unrest, anchoredCorridor(pins, free, search.firings)) : free
  const clarities = claritiesAlong(frames, path)
  if (pins.length === 0 && !holdsEngine(clarities)) throw new NoEngineFound()
  bridgeLost(
    path,
    clarities,
    pins.map(({ frame }) => frame),
  )

  const states = smoothed(path, 1)
  let trace = traceOf(
    seconds,
    (timeS) => 60 * turns * cycleHzOf(search, valueBetween(states, timeS / FRAME_S)),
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
  const doubts =
    guide || pins.length > 0
      ? []
      : [
          rivalled(frames, path, search.firings),
          strayed(frames, path, unrest),
          frames.map(() => seconds < SHORTEST_SURE_S),
        ]
  const unsure = unsureStretches(clarities, doubts, seconds)
  return { rpm: trace.rpm.map((rpm) => Math.min(rpm, TOP_RPM)), unsure }
}
