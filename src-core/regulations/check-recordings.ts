import { durationS, type Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { atMeterRate } from '../meters/loudness.ts'
import { lessBackground } from './background.ts'
import { judge } from './judge.ts'
import { combineRuns, readRun, spectrumOfRun, type Reading } from './reading.ts'
import type { Condition, Rule } from './rule.ts'
import { findShift, toneFrame, type ToneFrame } from './shift.ts'
import type { Motion } from './steady.ts'
import type { RuleVerdict } from './verdict.ts'

const RUN_RANGE_S = [1, 120]

/** With two, any pair of peaks would pass for one tone. */
const FEWEST_SHIFT_SPEEDS = 3

/** The most that the runs of one condition may differ by. */
const SPREAD_DB = 2

/** One run on the track, as its one or two microphones heard it. */
export interface TrackRun extends Motion {
  name: string
  sides: Reading[]
  frame: ToneFrame
}

export function readTrackRun(
  about: Motion & { name: string },
  microphones: readonly Signal[],
  fullScalePa: number,
): TrackRun {
  const seconds = durationS(microphones[0])
  if (seconds < RUN_RANGE_S[0] || seconds > RUN_RANGE_S[1])
    throw new UserError(`a run must last from ${RUN_RANGE_S.join(' to ')} s. Cut it to one pass.`)
  const runs = microphones.map(atMeterRate).map(({ read, frames, sampleRate }) => ({
    samples: read(0, frames).map((sample) => sample * fullScalePa),
    sampleRate,
    startS: 0,
  }))
  const frame = toneFrame(about.speedKmh, true, spectrumOfRun(runs[0]))
  return { ...about, sides: runs.flatMap((run) => readRun(run)), frame }
}

function matches(condition: Condition, { speedKmh, reverse = false }: Motion): boolean {
  const isNear = Math.abs(speedKmh - condition.speedKmh) <= condition.toleranceKmh
  return reverse === condition.reverse && (reverse || isNear)
}

/** The forward run nearest each test speed of the shift, where there is one within 2 km/h. */
function shiftRunsOf(rule: Rule, runs: readonly TrackRun[]): TrackRun[] {
  const nearest = rule.shift?.speedsKmh.flatMap((testKmh) => {
    const offKmh = ({ speedKmh }: TrackRun): number => Math.abs(speedKmh - testKmh)
    const near = runs.filter((run) => !run.reverse && offKmh(run) <= 2)
    return near.sort((a, b) => offKmh(a) - offKmh(b)).slice(0, 1)
  })
  return [...new Set(nearest)]
}

/** The rule, with what its correction rests on among the unconfirmed points of every level. */
function withBackgroundNotes(rule: Rule): Rule {
  const levels = [...rule.unconfirmed.levels, ...(rule.background?.unconfirmed ?? [])]
  return { ...rule, unconfirmed: { ...rule.unconfirmed, levels } }
}

/** `background` is the track with no vehicle, as the same microphones heard it. */
export function judgeTrackRuns(
  rules: readonly Rule[],
  runs: readonly TrackRun[],
  background?: readonly Reading[],
): { verdicts: RuleVerdict[]; warnings: string[] } {
  const warnings: string[] = []
  const unused = new Set(runs)

  /** A reading for each side, or none for a run that the background drowns. */
  function usable({ name, sides }: TrackRun, { label, background: correction }: Rule): Reading[][] {
    if (!background || !correction) return [sides]
    const clear = sides.flatMap((side, i) => lessBackground(side, background[i], correction) ?? [])
    if (clear.length < sides.length) {
      warnings.push(`${label}: ${name} is too near the background noise, and is left out.`)
      return []
    }
    if (clear.some(({ bandsDb }) => bandsDb.every((levelDb) => levelDb === 0)))
      warnings.push(`${label}: ${name} is too near the background noise for any band to count.`)
    return [clear]
  }

  const verdicts = rules.map((rule) => {
    if (background && !rule.background)
      warnings.push(`${rule.label}: the rule has no correction for background noise.`)
    const readings = new Map<string, Reading>()
    for (const condition of rule.conditions) {
      const own = runs.filter((run) => matches(condition, run))
      for (const run of own) unused.delete(run)
      const valid = own.flatMap((run) => usable(run, rule))
      if (valid.length === 0) continue
      const sides = valid[0].map((_, side) => valid.map((run) => run[side]))
      const levels = sides.map((side) => side.map(({ overallDb }) => overallDb))
      if (levels.some((side) => Math.max(...side) - Math.min(...side) > SPREAD_DB))
        warnings.push(`${rule.label}, ${condition.label}: the runs differ by over ${SPREAD_DB} dB.`)
      readings.set(condition.id, combineRuns(sides))
    }
    const shiftRuns = shiftRunsOf(rule, runs)
    for (const run of shiftRuns) unused.delete(run)
    const shift =
      shiftRuns.length < FEWEST_SHIFT_SPEEDS
        ? 'missing'
        : findShift(shiftRuns.map(({ frame }) => frame))
    if (shift !== 'missing' && shiftRuns.length < (rule.shift?.speedsKmh.length ?? 0))
      warnings.push(
        `${rule.label}: the frequency shift rests on ${shiftRuns.length} speeds, so it may join different tones. Record ${rule.shift?.speedsKmh.join(', ')} km/h.`,
      )
    return judge(background ? withBackgroundNotes(rule) : rule, { readings, shift })
  })
  for (const { name } of unused) warnings.push(`${name}: no test condition uses this recording.`)
  return { verdicts, warnings }
}
