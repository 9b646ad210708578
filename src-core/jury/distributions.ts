import jStat from 'jstat'
import { mean, sum } from '../statistics.ts'

export const SIGNIFICANCE = 0.05

export function sumOfSquares(values: readonly number[]): number {
  const centre = mean(values)
  return sum(values.map((value) => (value - centre) ** 2))
}

/** The upper tail taken directly, since one minus the lower tail is zero below 1e-16. */
export function fTail(f: number, df1: number, df2: number): number {
  return jStat.ibeta(df2 / (df2 + df1 * f), df2 / 2, df1 / 2)
}

/** The integral is good to about 1e-8. Below that, the Bonferroni bound on all pairs takes over. */
export function rangeTail(q: number, groups: number, df: number): number {
  const single = fTail((q * q) / 2, 1, df)
  const bound = (single * groups * (groups - 1)) / 2
  return bound < 1e-7
    ? bound
    : Math.min(bound, Math.max(single, 1 - jStat.tukey.cdf(q, groups, df)))
}

export function criticalRange(groups: number, df: number): number {
  return jStat.tukey.inv(1 - SIGNIFICANCE, groups, df)
}

/** The two-sided exact test that two outcomes are equally likely. */
export function signTest(wins: number, losses: number): number {
  const [fewer, more] = [Math.min(wins, losses), Math.max(wins, losses)]
  return more === 0 ? 1 : Math.min(1, 2 * jStat.ibeta(0.5, more, fewer + 1))
}

/** Holm's correction, in the order given. */
export function holm(pValues: readonly number[]): number[] {
  const corrected = [...pValues]
  let floor = 0
  const ranked = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b])
  ranked.forEach(
    (index, rank) =>
      (corrected[index] = floor =
        Math.min(1, Math.max(floor, (pValues.length - rank) * pValues[index]))),
  )
  return corrected
}

/** Pearson's r and its two-sided p, or nothing where either side does not vary. */
export function correlation(
  a: readonly number[],
  b: readonly number[],
): { r: number; p: number } | undefined {
  if (a.length < 3 || sumOfSquares(a) < 1e-12 || sumOfSquares(b) < 1e-12) return undefined
  const r = Math.max(-1, Math.min(1, jStat.corrcoeff(a, b)))
  return { r, p: jStat.ibeta(1 - r * r, (a.length - 2) / 2, 0.5) }
}

/** Minimum, quartiles and maximum, interpolated as spreadsheets do. */
export function quartiles(values: readonly number[]): number[] {
  const inner =
    values.length > 1
      ? jStat.quantiles(values, [0.25, 0.5, 0.75], 1, 1)
      : [values[0], values[0], values[0]]
  return [
    values.reduce((a, b) => Math.min(a, b)),
    ...inner,
    values.reduce((a, b) => Math.max(a, b)),
  ]
}
