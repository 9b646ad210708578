// How far a path through the frames can be trusted.
import { smoothed } from './refine.ts'
import { SCORE_STEP, type SalienceFrame } from './salience.ts'
import { FRAME_S, STATE_STEP } from './search.ts'
import type { RpmTrace } from './trace.ts'

/** The best path through pure noise has a clarity of about 3, and seldom over 4. */
const LOST_SCORE = 3.5
const SURE_SCORE = 4.2
const FOUND_SCORE = 4.8
const FOUND_FRAMES = 8
const LOST_FRAMES = 16

/** A rival counts if it comes close for seconds, or is well ahead for a moment. The reach is in frames. */
const RIVALRIES = [
  { reach: 80, share: 0.9 },
  { reach: 12, share: 1.25 },
]

const LEAP_STATES = 0.15 / STATE_STEP
const CALM_DB = 3

/** A shorter stretch is not to be trusted between two doubtful ones, or between one and an end. */
const SURE_FRAMES = 8

function runsOf(flags: readonly boolean[]): [first: number, last: number][] {
  const runs: [number, number][] = []
  flags.forEach((flag, index) => {
    if (flag && flags[index - 1]) runs[runs.length - 1][1] = index
    else if (flag) runs.push([index, index])
  })
  return runs
}

/** The usual mistakes: a path along the wrong harmonic is right but for one of these offsets. */
export function mistakenStates(firings: number): number[] {
  return [...new Set([2, 3, 4, 3 / 2, 4 / 3, Math.max(2, firings)])]
    .map((ratio) => Math.round(Math.log(ratio) / STATE_STEP))
    .flatMap((states) => [states, -states])
}

export function claritiesAlong(frames: readonly SalienceFrame[], path: Int16Array): Float32Array {
  return smoothed(
    Array.from(path, (state, frame) => frames[frame].clarities[state] * SCORE_STEP),
    5,
  )
}

export function holdsEngine(clarities: Float32Array): boolean {
  const clear = clarities.filter((clarity) => clarity > FOUND_SCORE)
  return clear.length >= Math.min(FOUND_FRAMES, clarities.length / 2)
}

/** Where another harmonic explains the sound nearly as well. */
export function rivalled(
  frames: readonly SalienceFrame[],
  path: Int16Array,
  firings: number,
): boolean[] {
  const rows = [0, ...mistakenStates(firings)].map((offset) =>
    frames.map(({ scores }, frame) =>
      Math.max(...[-1, 0, 1].map((near) => scores[path[frame] + offset + near] ?? 0)),
    ),
  )
  const verdicts = RIVALRIES.map(({ reach, share }) => {
    const [own, ...rivals] = rows.map((row) => smoothed(row, reach))
    return (frame: number) => rivals.some((rival) => rival[frame] > share * own[frame])
  })
  return frames.map((_, frame) => verdicts.some((isBeaten) => isBeaten(frame)))
}

/** No engine leaps while its sound stays as it is. Of the stretches either side of such a leap, the shorter is astray. */
export function strayed(
  frames: readonly SalienceFrame[],
  path: Int16Array,
  unrestDb: Float32Array,
): boolean[] {
  const leaps = [...path.keys()].filter(
    (frame) =>
      Math.abs(path[frame] - path[frame - 1] - frames[frame].moves[path[frame]]) > LEAP_STATES &&
      unrestDb[frame] < CALM_DB,
  )
  const isAstray = new Array<boolean>(path.length).fill(false)
  leaps.forEach((leap, index) => {
    const [start, end] = [leaps[index - 1] ?? 0, leaps[index + 1] ?? path.length]
    if (leap - start < end - leap) isAstray.fill(true, start, leap)
    else isAstray.fill(true, leap, end)
  })
  return isAstray
}

/** Where there is nothing to follow for long, the path runs straight across, or holds at either end. */
export function bridgeLost(
  path: Int16Array,
  clarities: Float32Array,
  pinnedFrames: readonly number[],
): void {
  const isOpen = (clarity: number, frame: number): boolean =>
    clarity < FOUND_SCORE && !pinnedFrames.includes(frame)
  for (const [first, last] of runsOf(Array.from(clarities, isOpen))) {
    const mean = clarities.subarray(first, last + 1).reduce((a, b) => a + b) / (last - first + 1)
    if (last - first < LOST_FRAMES || mean >= LOST_SCORE) continue
    const from = path[first - 1] ?? path[last + 1] ?? path[first]
    const to = path[last + 1] ?? from
    for (let frame = first; frame <= last; frame++) {
      path[frame] = Math.round(from + ((to - from) * (frame - first + 1)) / (last - first + 2))
    }
  }
}

export function unsureStretches(
  clarities: Float32Array,
  doubts: readonly boolean[][],
  seconds: number,
): RpmTrace['unsure'] {
  const isSure = Array.from(
    clarities,
    (clarity, frame) => clarity >= SURE_SCORE && !doubts.some((doubt) => doubt[frame]),
  )
  for (const [first, last] of runsOf(isSure))
    if (last - first < Math.min(SURE_FRAMES, isSure.length - 1)) isSure.fill(false, first, last + 1)
  return runsOf(isSure.map((sure) => !sure))
    .map(([first, last]): [number, number] => [
      Math.max(0, (first - 0.5) * FRAME_S),
      Math.min(seconds, (last + 0.5) * FRAME_S),
    ])
    .filter(([startS, endS]) => endS > startS)
}
