import type { Patch } from '../../patch/schema.ts'
import { FAST_S } from '../../meters/level.ts'
import { meanOf } from '../../meters/track.ts'
import { withRunSeed } from '../check-patch.ts'
import { volumeOf } from '../judge.ts'
import { readRun, readSpectrum, spectrumOfRun } from '../reading.ts'
import { RULE_BANDS, type Rule } from '../rule.ts'
import type { Motion } from '../steady.ts'
import { TestStand, type Rig } from '../test-stand.ts'

/** What a sound can be relied on to give in one motion, whatever its seed. All are A-weighted powers. */
export interface Probe {
  /** By band: what a run will reach, and what it gives on average. */
  sure: number[]
  usual: number[]
  /** The overall level that a run will reach, and one that it will not pass. */
  lowest: number
  highest: number
  /** How much the volume, as the rules weigh the bands for it, varies between runs, in dB. */
  spreadDb: number
  /** The largest sample, at full scale 1. */
  peak: number
}

/** A verdict rests on some twenty readings, so each is kept this many standard deviations from its limit. */
export const SIGMAS = 3

const RUN_S = 6
const PARTS = 4

export const powerOf = (levelDb: number): number => 10 ** (levelDb / 10)

/** Readings stop at 0 dB, and no gain raises silence. */
const heardPower = (levelDb: number): number => (levelDb > 0 ? powerOf(levelDb) : 0)

function spreadOf(values: readonly number[]): number {
  const mean = meanOf(values)
  return Math.sqrt(
    values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1),
  )
}

/**
 * Reads the patch as the rules do, many times over. A band never counts for more than its equivalent
 * level in an ideal filter, so a fit leans neither on a lucky instant nor on a filter's skirts.
 */
export function probe(
  patch: Patch,
  rig: Rig,
  rules: readonly Rule[],
  motion: Motion,
  seeds: number,
): Probe {
  const stands = Array.from(
    { length: seeds },
    (_, run) => new TestStand(withRunSeed(patch, run), rig),
  )
  const bySeed = stands.map((stand) => stand.hear(motion, RUN_S))
  const sides = bySeed[0].map((_, side) => ({
    readings: bySeed.flatMap((runs) => readRun(runs[side], PARTS)),
    steady: bySeed.map((runs) => readSpectrum(spectrumOfRun(runs[side]))),
  }))
  const overall = sides.map(({ readings }) => readings.map(({ overallDb }) => overallDb))
  const leastOf = (of: (side: (typeof sides)[number]) => number): number =>
    heardPower(Math.min(...sides.map(of)))
  const quieter = sides[overall.length > 1 && meanOf(overall[1]) < meanOf(overall[0]) ? 1 : 0]
  return {
    sure: RULE_BANDS.map((_, band) =>
      leastOf(({ readings, steady }) => {
        const levels = readings.map(({ bandsDb }) => bandsDb[band])
        const instantDb = meanOf(levels) - SIGMAS * spreadOf(levels)
        return Math.min(instantDb, ...steady.map(({ bandsDb }) => bandsDb[band]))
      }),
    ),
    usual: RULE_BANDS.map((_, band) =>
      heardPower(meanOf(quieter.readings.map(({ bandsDb }) => bandsDb[band]))),
    ),
    lowest: leastOf(({ steady }) => Math.min(...steady.map(({ overallDb }) => overallDb))),
    highest: heardPower(
      Math.max(...overall.map((levels) => Math.max(...levels) + spreadOf(levels))),
    ),
    spreadDb: Math.max(
      0,
      ...rules
        .filter(({ volumeChange }) => volumeChange)
        .map((rule) => spreadOf(quieter.readings.map(({ bandsDb }) => volumeOf(rule, bandsDb)))),
    ),
    peak: Math.max(...stands.map(({ peak }) => peak)),
  }
}

/**
 * Noise that is added under a sound is read at an instant that the sound decides, and not at its own
 * peak. Its fast level then varies by 4.34 dB over the root of bandwidth times averaging time.
 */
export function probeNoise(patch: Patch, rig: Rig, rules: readonly Rule[]): Probe {
  const alone = probe(patch, rig, rules, { speedKmh: 0 }, 1)
  const sure = RULE_BANDS.map(({ lowHz, highHz }, band) => {
    const spreadDb = 10 / Math.LN10 / Math.sqrt((highHz - lowHz) * 2 * FAST_S)
    return alone.sure[band] * powerOf(-SIGMAS * spreadDb)
  })
  return { ...alone, sure }
}
