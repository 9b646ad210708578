import { formatNumber } from '../quantity.ts'
import type { PairResult } from './pair-results.ts'
import type { RatingResult } from './rating-results.ts'
import type { Correlation } from './results.ts'
import { formatP } from './verdict.ts'

/** For the window and the report alike. */
export interface TextTable {
  title: string
  header: string[]
  rows: string[][]
  /** The columns after these hold figures. */
  textColumns: number
}

function ratingTables({ sounds, pairs }: RatingResult): TextTable[] {
  return [
    {
      title: 'Sounds',
      header: ['Sound', 'Mean', 'Deviation', 'Median', 'Listeners'],
      textColumns: 1,
      rows: sounds.map(({ name, mean, deviation, quartiles, listeners }) => [
        name,
        mean.toFixed(1),
        deviation?.toFixed(1) ?? '–',
        quartiles[2].toFixed(1),
        `${listeners}`,
      ]),
    },
    {
      title: 'Tukey’s HSD for each pair',
      header: ['Sound', 'Against', 'Difference', '95 % interval', 'Significance'],
      textColumns: 2,
      rows: pairs.map(({ a, b, difference, low, high, p }) => [
        a,
        b,
        difference.toFixed(1),
        `${low.toFixed(1)} to ${high.toFixed(1)}`,
        formatP(p),
      ]),
    },
  ]
}

function pairTables({ sounds, pairs }: PairResult): TextTable[] {
  return [
    {
      title: 'Sounds',
      header: ['Sound', 'Score', 'Chosen'],
      textColumns: 1,
      rows: sounds.map(({ name, score, chosenPct }) => [
        name,
        score.toFixed(2),
        `${formatNumber(chosenPct)} %`,
      ]),
    },
    {
      title: 'Sign test for each pair, with Holm’s correction',
      header: ['Sound', 'Against', 'Listeners', 'Significance'],
      textColumns: 2,
      rows: pairs.map(({ a, b, forA, forB, p }) => [a, b, `${forA} to ${forB}`, formatP(p)]),
    },
  ]
}

export function tablesOf(
  result: RatingResult | PairResult,
  correlations: readonly Correlation[],
): TextTable[] {
  const related = correlations
    .filter(({ attribute }) => attribute === result.name)
    .sort((a, b) => Math.abs(b.r) - Math.abs(a.r))
  const measures = {
    title: 'Correlation with the measures, across sounds',
    header: ['Measure', 'Pearson’s r', 'Significance'],
    textColumns: 1,
    rows: related.map(({ measure, r, p }) => [measure, r.toFixed(2), formatP(p)]),
  }
  return [...('f' in result ? ratingTables(result) : pairTables(result)), measures].filter(
    ({ rows }) => rows.length > 0,
  )
}
