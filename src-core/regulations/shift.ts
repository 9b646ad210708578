// Finds a tone in the sound itself and follows it from speed to speed.
import { findTones, type Spectrum, type Tone } from '../meters/tones.ts'
import { rounded } from '../quantity.ts'
import { readSpectrum } from './reading.ts'
import { RULE_BANDS } from './rule.ts'

/** The tones at one speed, with levels relative to the whole sound. */
export interface ToneFrame {
  speedKmh: number
  /** Frames that are not judged only show that a tone stays the same tone. */
  judged: boolean
  tones: Tone[]
  /** Where it is known. It only says where to look: the tone must still be in the sound. */
  rpm?: number
}

export interface Shift {
  /** The least of the steps from the lowest speed. */
  pctPerKmh: number
  points: { speedKmh: number; hz: number }[]
}

/** The rules do not define a tone. Here it stands this far over the noise beside it… */
export const TONE_PROMINENCE_DB = 10
/** …and is no further below the whole sound than this. */
const FAINTEST_DB = -30

const MOST_TONES = 100
/** A pitch in proportion to speed rises by 0.2 from 5 km/h. */
const STEEPEST_PER_KMH = 0.26
const MISS_COST = 6
const SAME_LEVEL_DB = 3

/** A tone this near the level of the whole sound is no chance peak. */
const STRONG_DB = -12
const MOST_BEND = 0.12
const MOST_LEVEL_STEP_DB = 8

export function toneFrame(speedKmh: number, judged: boolean, spectrum: Spectrum): ToneFrame {
  const { overallDb } = readSpectrum(spectrum)
  const range = [RULE_BANDS[0].lowHz, RULE_BANDS[RULE_BANDS.length - 1].highHz] as const
  const tones = findTones(spectrum, range, TONE_PROMINENCE_DB - 2)
    .map((tone) => ({ ...tone, levelDb: tone.levelDb - overallDb }))
    .filter(({ levelDb }) => levelDb > FAINTEST_DB - 15)
    .sort((a, b) => b.levelDb - a.levelDb)
  return { speedKmh, judged, tones: tones.slice(0, MOST_TONES) }
}

interface Trail {
  /** One for each frame. */
  tones: (Tone | undefined)[]
  cost: number
}

function nearest(tones: readonly Tone[], hz: number): Tone | undefined {
  let best: Tone | undefined
  for (const tone of tones)
    if (!best || Math.abs(tone.hz - hz) < Math.abs(best.hz - hz)) best = tone
  return best
}

function grainHzOf({ hz }: Tone): number {
  return 0.5 + 0.0005 * hz
}

/** Whether a step leaves a tone that stays, for another that was already there. */
function isHop(from: Tone, before: ToneFrame, to: Tone, after: ToneFrame): boolean {
  const isIn = ({ tones }: ToneFrame, tone: Tone, itself: Tone): boolean => {
    const twin = nearest(tones, tone.hz) ?? itself
    return (
      twin !== itself &&
      Math.abs(twin.hz - tone.hz) <= grainHzOf(tone) &&
      Math.abs(twin.levelDb - tone.levelDb) <= SAME_LEVEL_DB
    )
  }
  return isIn(after, from, to) && isIn(before, to, from)
}

/**
 * Carries on from each tone found: in a straight line, or with no slope in proportion to RPM, which
 * bends where an engine leaves its idle. A small, even, level step costs least.
 */
function follow(frames: readonly ToneFrame[], start: Tone, firstSlope?: number): Trail | undefined {
  const trail: Trail = { tones: [start], cost: 0 }
  let [last, before, slope, misses] = [start, frames[0], firstSlope, 0]
  for (const frame of frames.slice(1)) {
    const stepKmh = frame.speedKmh - before.speedKmh
    const stepHz =
      slope === undefined ? last.hz * ((frame.rpm ?? 1) / (before.rpm ?? 1) - 1) : slope * stepKmh
    const grainHz = grainHzOf(last)
    const tone = nearest(frame.tones, last.hz + stepHz)
    const errorHz = Math.abs((tone?.hz ?? Infinity) - last.hz - stepHz)
    if (!tone || errorHz > 8 * grainHz + (slope === undefined ? 0 : Math.abs(stepHz))) {
      if (++misses > frames.length / 4) return undefined
      trail.cost += MISS_COST
      trail.tones.push(undefined)
      continue
    }
    if (isHop(last, before, tone, frame)) return undefined
    trail.cost += Math.log1p(errorHz / grainHz) + Math.log1p(Math.abs(stepHz) / grainHz) / 2
    trail.cost += Math.abs(tone.levelDb - last.levelDb) / 6
    trail.tones.push(tone)
    if (slope !== undefined) slope = (tone.hz - last.hz) / stepKmh
    last = tone
    before = frame
  }
  return trail
}

/**
 * Stepping from one harmonic of a steady sound to the next looks like a rising tone. So the likeliest
 * trails take their peaks first, and a trail made of peaks already taken is dropped.
 */
function trailsOf(frames: readonly ToneFrame[]): Trail[] {
  const trails = frames[0].tones.flatMap((start) =>
    frames
      .slice(1, frames[1].judged ? 2 : 3)
      .flatMap(({ speedKmh, tones }) =>
        tones.map(({ hz }) => (hz - start.hz) / (speedKmh - frames[0].speedKmh)),
      )
      .filter((slope) => Math.abs(slope) <= STEEPEST_PER_KMH * start.hz)
      .flatMap((slope) => follow(frames, start, slope) ?? []),
  )
  const orders = frames.every(({ rpm }) => rpm)
    ? frames[0].tones.flatMap((start) => follow(frames, start) ?? [])
    : []
  const taken = new Set<Tone | undefined>()
  return [...trails, ...orders]
    .sort((a, b) => a.cost - b.cost)
    .filter(({ tones }) => {
      const shared = tones.filter((tone) => tone && taken.has(tone)).length
      if (taken.has(tones[0]) || shared > frames.length / 4) return false
      for (const tone of tones) taken.add(tone)
      return true
    })
}

/**
 * With no speeds between the judged ones, some three or four faint peaks always line up roughly.
 * So there a faint tone must keep its slope and its level.
 */
function isCredible(frames: readonly ToneFrame[], { tones }: Trail): boolean {
  if (frames.some(({ judged }) => !judged)) return true
  const found = tones.filter((tone) => tone !== undefined)
  if (found.every(({ levelDb }) => levelDb >= STRONG_DB)) return true
  const steps = found.slice(1).map(({ hz, levelDb }, i) => ({
    slope: (hz - found[i].hz) / (frames[i + 1].speedKmh - frames[i].speedKmh),
    levelDb: Math.abs(levelDb - found[i].levelDb),
  }))
  const mostBend = MOST_BEND * Math.abs(steps[0].slope) + 0.001 * found[0].hz
  return steps.every(
    ({ slope, levelDb }) =>
      Math.abs(slope - steps[0].slope) <= mostBend && levelDb <= MOST_LEVEL_STEP_DB,
  )
}

/** The tone that shifts most, from frames in rising order of speed. The first frame is judged. */
export function findShift(
  frames: readonly ToneFrame[],
  leastProminenceDb: number = TONE_PROMINENCE_DB,
): Shift | undefined {
  const shifts = trailsOf(frames)
    .filter((trail) => isCredible(frames, trail))
    .flatMap(({ tones }): Shift[] => {
      const points = frames.flatMap(({ speedKmh, judged }, i) => {
        const tone = tones[i]
        const counts = tone && tone.prominenceDb >= leastProminenceDb && tone.levelDb >= FAINTEST_DB
        return judged ? [{ speedKmh, hz: counts ? Math.round(tone.hz) : NaN }] : []
      })
      const [first, ...others] = points
      const steps = others.map(
        ({ speedKmh, hz }) => (100 * (hz - first.hz)) / (first.hz * (speedKmh - first.speedKmh)),
      )
      const pctPerKmh = rounded(Math.min(...steps), 3)
      return Number.isFinite(pctPerKmh) ? [{ pctPerKmh, points }] : []
    })
  return shifts.sort((a, b) => b.pctPerKmh - a.pctPerKmh)[0]
}
