import { mean } from '../statistics.ts'
import { correlation } from './distributions.ts'
import { observationsOf, participantNames } from './observations.ts'
import { analyzeChoices, type PairResult } from './pair-results.ts'
import { analyzeRatings, type RatingResult } from './rating-results.ts'
import type { Answers, ListeningTest } from './schema.ts'
import { FEWEST_LISTENERS } from './verdict.ts'

/** The listeners who gave this answer to this question. */
export interface ListenerGroup {
  question: string
  answer: string
}

export interface ListenerSummary {
  sitting: string
  name: string
  trials: number
  /** Over repeated trials: the mean gap between two ratings, or the percentage of choices made alike. */
  consistency?: number
}

export interface Correlation {
  attribute: string
  measure: string
  r: number
  p: number
}

export interface Results {
  listeners: ListenerSummary[]
  /** Only the list for the test's design is filled. */
  ratings: RatingResult[]
  choices: PairResult[]
  correlations: Correlation[]
}

export function listenerGroups(
  sittings: readonly Answers[],
): (ListenerGroup & { count: number })[] {
  const given = sittings.flatMap(({ about }) => about).filter(([, answer]) => answer !== '')
  return [...Map.groupBy(given, ([question]) => question)].flatMap(([question, answers]) =>
    [...Map.groupBy(answers, ([, answer]) => answer)]
      .map(([answer, { length }]) => ({ question, answer, count: length }))
      .sort((a, b) => a.answer.localeCompare(b.answer, 'en', { numeric: true })),
  )
}

function consistencyOf({ responses }: Answers): number | undefined {
  const twins = [
    ...Map.groupBy(responses, ({ sounds }) => sounds.toSorted().join()).values(),
  ].filter(({ length }) => length > 1)
  const scores = twins.flatMap(([first, second]) =>
    first.values.flatMap((value, index) => {
      const again = second.values[index]
      if (value === null || again === null) return []
      return first.sounds.length === 1
        ? Math.abs(value - again)
        : 100 * Number(first.sounds[value] === second.sounds[again])
    }),
  )
  return scores.length > 0 ? mean(scores) : undefined
}

function correlate(
  test: ListeningTest,
  attribute: string,
  scores: ReadonlyMap<string, number>,
): Correlation[] {
  const measures = new Set(test.sounds.flatMap((sound) => Object.keys(sound.measures ?? {})))
  return [...measures].flatMap((measure) => {
    const sounds = test.sounds.filter(
      ({ name, measures: own }) => scores.has(name) && own?.[measure] !== undefined,
    )
    const found = correlation(
      sounds.map(({ name }) => scores.get(name) ?? 0),
      sounds.map(({ measures: own }) => own?.[measure] ?? 0),
    )
    return found ? [{ attribute, measure, ...found }] : []
  })
}

export function resultsOf(
  test: ListeningTest,
  sittings: readonly Answers[],
  group?: ListenerGroup,
): Results {
  const belongs = ({ about }: Answers): boolean =>
    !group ||
    about.some(([question, answer]) => question === group.question && answer === group.answer)
  const names = new Map([...participantNames(sittings)].filter(([answers]) => belongs(answers)))
  const observed = observationsOf(test, names)
  const soundNames = test.sounds.map(({ name }) => name)

  const inTestOrder = observed.ratings.toSorted(
    (a, b) =>
      test.attributes.indexOf(a.attribute) - test.attributes.indexOf(b.attribute) ||
      soundNames.indexOf(a.sound) - soundNames.indexOf(b.sound),
  )
  const ratings = analyzeRatings(inTestOrder)
  const choices = [...Map.groupBy(observed.choices, ({ attribute }) => attribute)].map(
    ([name, own]) => analyzeChoices(name, soundNames, own),
  )
  const correlations = [...ratings, ...choices]
    .filter(({ listeners }) => listeners >= FEWEST_LISTENERS)
    .flatMap(({ name, sounds }) =>
      correlate(
        test,
        name,
        new Map(sounds.map((sound) => [sound.name, 'mean' in sound ? sound.mean : sound.score])),
      ),
    )
  const listeners = [...names].map(([answers, name]) => ({
    sitting: answers.sitting,
    name,
    trials: answers.responses.length,
    consistency: consistencyOf(answers),
  }))
  return { listeners, ratings, choices, correlations }
}
