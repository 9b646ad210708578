import { mean } from '../statistics.ts'
import { oneWay, repeatedMeasures, type RepeatedMeasures, type TukeyPair } from './anova.ts'
import { quartiles, sumOfSquares } from './distributions.ts'
import type { Rating } from './observations.ts'
import { FEWEST_LISTENERS, sayWhichDiffer, tooFew } from './verdict.ts'

export interface SoundRatings {
  name: string
  listeners: number
  mean: number
  /** Null for a single listener. */
  deviation: number | null
  /** Minimum, lower quartile, median, upper quartile, maximum. */
  quartiles: number[]
  /** Half of Tukey's comparison interval. */
  halfWidth: number | null
  /** One for each listener. */
  values: number[]
}

/** The statistics are null where `summary` says why there are none. */
export interface RatingResult {
  name: string
  listeners: number
  sounds: SoundRatings[]
  f: number | null
  p: number | null
  dfBetween: number | null
  dfWithin: number | null
  criticalQ: number | null
  pairs: TukeyPair[]
  repeatedMeasures: RepeatedMeasures | null
  summary: string
}

const NO_TEST = {
  f: null,
  p: null,
  dfBetween: null,
  dfWithin: null,
  criticalQ: null,
  pairs: [],
  repeatedMeasures: null,
}

/** By sound, then by listener. A repeated trial is averaged, so that nobody counts twice. */
function tabulate(ratings: readonly Rating[]): Map<string, Map<string, number>> {
  const bySound = [...Map.groupBy(ratings, ({ sound }) => sound)]
  return new Map(
    bySound.map(([sound, ofSound]) => {
      const byListener = [...Map.groupBy(ofSound, ({ participant }) => participant)]
      return [
        sound,
        new Map(
          byListener.map(([listener, own]) => [listener, mean(own.map(({ rating }) => rating))]),
        ),
      ]
    }),
  )
}

function analyzeAttribute(name: string, ratings: readonly Rating[]): RatingResult {
  const table = tabulate(ratings)
  const groups = new Map([...table].map(([sound, byListener]) => [sound, [...byListener.values()]]))
  const participants = [...new Set(ratings.map(({ participant }) => participant))]
  const most = Math.max(...[...groups.values()].map((values) => values.length))
  const anova = most >= FEWEST_LISTENERS && groups.size > 1 ? oneWay(groups) : undefined
  const sounds = [...groups].map(([sound, values]) => ({
    name: sound,
    listeners: values.length,
    mean: mean(values),
    deviation: values.length > 1 ? Math.sqrt(sumOfSquares(values) / (values.length - 1)) : null,
    quartiles: quartiles(values),
    halfWidth: anova?.halfWidths.get(sound) ?? null,
    values,
  }))
  const described = { name, listeners: participants.length, sounds }
  if (most < FEWEST_LISTENERS) return { ...described, ...NO_TEST, summary: tooFew(most) }
  if (groups.size < 2)
    return {
      ...described,
      ...NO_TEST,
      summary: 'Only one sound was rated, so there is nothing to compare.',
    }
  if (!anova)
    return {
      ...described,
      ...NO_TEST,
      summary: 'Every listener gave the same ratings, so there is no spread to test against.',
    }

  const complete = participants
    .map((listener) => [...table.values()].flatMap((byListener) => byListener.get(listener) ?? []))
    .filter((row) => row.length === table.size)
  const ranked = sounds.toSorted((a, b) => b.mean - a.mean).map((sound) => sound.name)
  const { f, p, dfBetween, dfWithin, criticalQ, pairs } = anova
  return {
    ...described,
    ...{ f, p, dfBetween, dfWithin, criticalQ, pairs },
    repeatedMeasures:
      (complete.length >= FEWEST_LISTENERS ? repeatedMeasures(complete) : undefined) ?? null,
    summary: sayWhichDiffer(ranked, pairs, `rated more ${name} than`),
  }
}

/** Attributes and sounds stay in the order in which they first appear. */
export function analyzeRatings(ratings: readonly Rating[]): RatingResult[] {
  return [...Map.groupBy(ratings, ({ attribute }) => attribute)].map(([name, own]) =>
    analyzeAttribute(name, own),
  )
}
