import {
  bandMinimaOf,
  bandSetsOf,
  conditionAt,
  maximumAt,
  RULE_BANDS,
  type BandOption,
  type Rule,
} from '../rule.ts'
import type { Motion } from '../steady.ts'
import { powerOf, type Probe } from './probe.ts'

/** A rule, and the band option that a fit aims for. */
export interface Goal {
  rule: Rule
  option: BandOption
}

/** What the goals ask of one motion, margin included, as powers. */
export interface Demand {
  minimum: number
  maximum: number
  bands: { sets: number[][]; minima: number[]; sum: number; count: number }[]
}

/** Every way to pick one band option from each rule. */
export function goalChoicesOf([rule, ...others]: readonly Rule[]): Goal[][] {
  const rests = others.length > 0 ? goalChoicesOf(others) : [[]]
  return rule.bandOptions.flatMap((option) => rests.map((rest) => [{ rule, option }, ...rest]))
}

export function demandOf(goals: readonly Goal[], motion: Motion, marginDb: number): Demand {
  const demand: Demand = { minimum: 0, maximum: Infinity, bands: [] }
  for (const { rule, option } of goals) {
    const condition = conditionAt(rule, motion)
    const minimaDb = condition && bandMinimaOf(rule, option, condition)
    demand.minimum = Math.max(
      demand.minimum,
      powerOf((condition?.minimumDb ?? -Infinity) + marginDb),
    )
    demand.maximum = Math.min(
      demand.maximum,
      powerOf((maximumAt(rule, motion) ?? Infinity) - marginDb),
    )
    if (!minimaDb) continue
    demand.bands.push({
      sets: bandSetsOf(rule, option),
      minima: minimaDb.map((levelDb) => powerOf(levelDb + marginDb)),
      sum: powerOf((option.sumDb[condition.id] ?? -Infinity) + marginDb),
      count: option.count,
    })
  }
  return demand
}

export function meets(
  { minimum, maximum, bands }: Demand,
  { sure, lowest, highest }: Probe,
): boolean {
  return (
    lowest >= minimum &&
    highest <= maximum &&
    bands.every(({ sets, minima, sum }) =>
      sets.some(
        (set) =>
          set.every((band) => sure[band] >= minima[band]) &&
          set.reduce((total, band) => total + sure[band], 0) >= sum,
      ),
    )
  )
}

/** The power at which each band would do its share for every goal. */
export function bandNeedsOf({ bands }: Demand): number[] {
  return RULE_BANDS.map((_, band) =>
    Math.max(
      0,
      ...bands.map(({ minima, sum, count }) =>
        minima[band] >= 0 ? Math.max(minima[band], sum / count) : 0,
      ),
    ),
  )
}
