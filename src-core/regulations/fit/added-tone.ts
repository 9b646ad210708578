import { SILENT_DB } from '../../nodes/declaration.ts'
import { powerBetween } from '../../meters/tones.ts'
import { emptyPatch, type Follow, type Patch } from '../../patch/schema.ts'
import { clamp, rounded } from '../../quantity.ts'
import { sum } from '../../statistics.ts'
import { readSpectrum } from '../reading.ts'
import type { Rule } from '../rule.ts'
import { TestStand, type Rig } from '../test-stand.ts'
import { FADE_KMH, withSource } from './added-nodes.ts'

const STARTS_HZ = [420, 470, 530, 590, 660, 740, 830, 930, 1040]

/** Well clear of the limit, so that rounding to 1 Hz cannot matter. */
const SHIFT_OVER_LIMIT = 1.5

/** The tone's level where the patch has no sound to set it by. */
const LONE_TONE_DB = 45

/** Adds a sine that rises with speed, `relativeDb` from the patch's level, where the patch is emptiest. */
export function withShiftingTone(
  patch: Patch,
  rig: Rig,
  { speedsKmh, leastPctPerKmh }: NonNullable<Rule['shift']>,
  relativeDb: number,
  topKmh: number,
): [Patch, string[]] {
  const stand = new TestStand(patch, rig)
  const spectra = speedsKmh.map((speedKmh) => stand.spectrumAt(speedKmh, true))
  const pctPerKmh = rounded(SHIFT_OVER_LIMIT * leastPctPerKmh, 2)
  const hzAt = (startHz: number, speedKmh: number): number =>
    rounded(startHz * Math.max(0.1, 1 + (pctPerKmh / 100) * (speedKmh - speedsKmh[0])), 1)
  const crowdingOf = (startHz: number): number =>
    sum(
      speedsKmh.map((kmh, i) =>
        powerBetween(spectra[i], 0.97 * hzAt(startHz, kmh), 1.03 * hzAt(startHz, kmh)),
      ),
    )
  const startHz = STARTS_HZ.reduce((a, b) => (crowdingOf(b) < crowdingOf(a) ? b : a))

  const bySpeed = (points: [number, number][]): Follow => ({
    signal: 'speed',
    shape: 'linear',
    points,
  })
  const frequencyHz = bySpeed([0, topKmh + FADE_KMH].map((kmh) => [kmh, hzAt(startHz, kmh)]))
  const tone = { type: 'oscillator', label: 'Fit: shifting tone', params: { levelDb: 0 } }
  const alone = new TestStand(
    withSource(emptyPatch('Tone'), [{ ...tone, follows: { frequencyHz } }]),
    rig,
  )
  const levelDb = bySpeed(
    speedsKmh.map((kmh, i) => {
      const { overallDb } = readSpectrum(spectra[i])
      const fullDb = readSpectrum(alone.spectrumAt(kmh, false)).overallDb
      const wantedDb = overallDb > 0 ? overallDb + relativeDb : LONE_TONE_DB
      return [kmh, rounded(clamp(wantedDb - fullDb, SILENT_DB + 6, -6), 1)]
    }),
  )
  const amount = bySpeed([
    [topKmh, 1],
    [topKmh + FADE_KMH, 0],
  ])
  return [
    withSource(patch, [{ ...tone, follows: { frequencyHz, levelDb, amount } }]),
    [`Added a tone that rises ${pctPerKmh} % per km/h from ${startHz} Hz at ${speedsKmh[0]} km/h`],
  ]
}
