// Which bands to boost or to fill with noise: those where the sound already comes closest.
import { powerToDb } from '../../dsp/levels.ts'
import { sum } from '../../statistics.ts'
import { bandSetsOf, RULE_BANDS } from '../rule.ts'
import { bandNeedsOf, type Demand, type Goal } from './demand.ts'
import { type Boost } from './model.ts'
import type { Probe } from './probe.ts'

const SETS_TRIED = 3
const LIFTS_DB = [3, 6, 9, 12]

/** Between equals, a band nearer 1 kHz is the better choice: small loudspeakers play it. */
const OFF_CENTRE_DB = 0.6
const CENTRE_BAND = RULE_BANDS.findIndex(({ nominalHz }) => nominalHz === 1000)

/** A band this far below the whole sound is as good as empty. */
const EMPTY = 1e-4

/** Each band's margin in dB, averaged over the motions, as if the sound were equally loud in all. */
export function bandMarginsOf(points: readonly { probe: Probe; demand: Demand }[]): number[] {
  const rows = points.map(({ probe: { sure, lowest }, demand }) =>
    bandNeedsOf(demand).map((need, band) =>
      need > 0 ? powerToDb(Math.max(EMPTY, sure[band] / (lowest || 1)) / need) : 0,
    ),
  )
  return RULE_BANDS.map((_, band) => sum(rows.map((row) => row[band])) / rows.length)
}

/** A few promising groups of bands, each of which holds an accepted set for every goal. */
export function bandGroupsOf(goals: readonly Goal[], marginsDb: readonly number[]): number[][] {
  const meritOf = (band: number): number =>
    marginsDb[band] - OFF_CENTRE_DB * Math.abs(band - CENTRE_BAND)
  const scoreOf = (set: number[]): number =>
    Math.min(...set.map(meritOf)) + sum(set.map(meritOf)) / 10
  const [strictest, ...others] = goals
    .map(({ rule, option }) => bandSetsOf(rule, option).toSorted((a, b) => scoreOf(b) - scoreOf(a)))
    .sort((a, b) => b[0].length - a[0].length || a.length - b.length)
  return strictest.slice(0, SETS_TRIED).map((first) =>
    others.reduce((group, sets) => {
      const lacking = (set: number[]): number[] => set.filter((band) => !group.includes(band))
      const nearest = sets.reduce((a, b) => (lacking(b).length < lacking(a).length ? b : a))
      return [...group, ...lacking(nearest)].sort((a, b) => a - b)
    }, first),
  )
}

/** Ways to raise a group's weakest band, with the others kept no weaker than it. */
export function boostChoicesOf(group: readonly number[], marginsDb: readonly number[]): Boost[][] {
  const weakestDb = Math.min(...group.map((band) => marginsDb[band]))
  return LIFTS_DB.map((liftDb) =>
    group
      .map((band) => ({ band, gainDb: Math.round(weakestDb + liftDb - marginsDb[band]) }))
      .filter(({ gainDb }) => gainDb > 0),
  )
}
