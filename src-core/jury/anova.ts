import { mean, sum } from '../statistics.ts'
import { criticalRange, fTail, rangeTail, sumOfSquares } from './distributions.ts'
import { pairsOf } from './pairs-of.ts'

export interface Anova {
  f: number
  p: number
  dfBetween: number
  dfWithin: number
}

export interface TukeyPair {
  a: string
  b: string
  /** The mean of a less that of b, and its 95 % interval over all pairs at once. */
  difference: number
  low: number
  high: number
  p: number
}

export interface OneWay extends Anova {
  criticalQ: number
  pairs: TukeyPair[]
  /** Half-widths such that two sounds differ where their intervals do not overlap; exactly so for equal groups. */
  halfWidths: Map<string, number>
}

/** Variance below this is rounding. */
const NO_VARIANCE = 1e-12

/** One-way ANOVA with Tukey-Kramer pairs, so groups may be unequal. Nothing where no group varies. */
export function oneWay(groups: ReadonlyMap<string, readonly number[]>): OneWay | undefined {
  const cells = [...groups].map(([name, values]) => ({
    name,
    count: values.length,
    mean: mean(values),
  }))
  const all = [...groups.values()].flat()
  const [dfBetween, dfWithin] = [groups.size - 1, all.length - groups.size]
  const error = sum([...groups.values()].map(sumOfSquares)) / dfWithin
  if (!(error > NO_VARIANCE)) return undefined

  const grand = mean(all)
  const f = sum(cells.map((cell) => cell.count * (cell.mean - grand) ** 2)) / dfBetween / error
  const criticalQ = criticalRange(groups.size, dfWithin)
  const pairs = pairsOf(cells).map(([a, b]) => {
    const difference = a.mean - b.mean
    const spread = Math.sqrt((error / 2) * (1 / a.count + 1 / b.count))
    const p = rangeTail(Math.abs(difference) / spread, groups.size, dfWithin)
    return {
      a: a.name,
      b: b.name,
      difference,
      low: difference - criticalQ * spread,
      high: difference + criticalQ * spread,
      p,
    }
  })
  const halfWidths = new Map(
    cells.map(({ name, count }) => [name, (criticalQ / 2) * Math.sqrt(error / count)]),
  )
  return { f, p: fTail(f, dfBetween, dfWithin), dfBetween, dfWithin, criticalQ, pairs, halfWidths }
}

export interface RepeatedMeasures extends Anova {
  listeners: number
  /** Greenhouse and Geisser's estimate of sphericity, and p with both degrees of freedom scaled by it. */
  epsilon: number
  correctedP: number
}

/** `rows` holds each listener's rating of every sound. It removes how high each listener rates overall. */
export function repeatedMeasures(
  rows: readonly (readonly number[])[],
): RepeatedMeasures | undefined {
  const sounds = [...rows[0].keys()]
  const soundMeans = sounds.map((sound) => mean(rows.map((row) => row[sound])))
  const grand = mean(soundMeans)
  const residuals = rows.map((row) =>
    row.map((value, sound) => value - mean(row) - soundMeans[sound] + grand),
  )
  const products = sounds.map((i) =>
    sounds.map((j) => sum(residuals.map((row) => row[i] * row[j]))),
  )
  const errorSum = sum(sounds.map((i) => products[i][i]))
  const [dfBetween, dfWithin] = [sounds.length - 1, (sounds.length - 1) * (rows.length - 1)]
  if (!(errorSum / dfWithin > NO_VARIANCE)) return undefined

  const f = (rows.length * sumOfSquares(soundMeans)) / dfBetween / (errorSum / dfWithin)
  const epsilon = errorSum ** 2 / (dfBetween * sum(products.flat().map((product) => product ** 2)))
  const correctedP = fTail(f, epsilon * dfBetween, epsilon * dfWithin)
  return {
    f,
    p: fTail(f, dfBetween, dfWithin),
    dfBetween,
    dfWithin,
    listeners: rows.length,
    epsilon,
    correctedP,
  }
}
