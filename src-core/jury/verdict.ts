import { SIGNIFICANCE } from './distributions.ts'
import type { RatingResult } from './rating-results.ts'

export const FEWEST_LISTENERS = 3

const LIST = new Intl.ListFormat('en-GB')

export function tooFew(listeners: number): string {
  return `Too few listeners to compare the sounds: ${listeners} so far, and at least ${FEWEST_LISTENERS} are needed.`
}

export function formatP(p: number): string {
  return p < 0.001 ? 'p < 0.001' : `p = ${p.toFixed(3)}`
}

/** Says which sounds differ. `ranked` runs from the highest; `verb` is as in "rated more refined than". */
export function sayWhichDiffer(
  ranked: readonly string[],
  pairs: readonly { a: string; b: string; p: number }[],
  verb: string,
): string {
  const differing = new Set(
    pairs.filter(({ p }) => p < SIGNIFICANCE).flatMap(({ a, b }) => [`${a}\0${b}`, `${b}\0${a}`]),
  )
  const beaten = (index: number): string[] =>
    ranked.slice(index + 1).filter((other) => differing.has(`${ranked[index]}\0${other}`))
  const clauses = [...Map.groupBy(ranked.keys(), (index) => beaten(index).join('\0'))]
    .filter(([key]) => key !== '')
    .map(([, indices]) => {
      const subjects = indices.map((index) => ranked[index])
      return `${LIST.format(subjects)} ${subjects.length > 1 ? 'are' : 'is'} ${verb} ${LIST.format(beaten(indices[0]))}.`
    })
  if (clauses.length === 0) return 'No two sounds differ by more than chance would explain.'
  return differing.size < 2 * pairs.length
    ? `${clauses.join(' ')} The other differences could be chance.`
    : clauses.join(' ')
}

/** A line for each analysis of variance that could be made. */
export function describeTests({
  f,
  p,
  dfBetween,
  dfWithin,
  repeatedMeasures: repeated,
}: RatingResult): string[] {
  if (f === null || p === null) return []
  const lines = [`One-way ANOVA: F(${dfBetween}, ${dfWithin}) = ${f.toFixed(2)}, ${formatP(p)}.`]
  if (!repeated) return lines
  return [
    ...lines,
    `Repeated-measures ANOVA of the ${repeated.listeners} listeners who rated every sound: F(${repeated.dfBetween}, ${repeated.dfWithin}) = ${repeated.f.toFixed(2)}, ${formatP(repeated.correctedP)} after the Greenhouse-Geisser correction (ε = ${repeated.epsilon.toFixed(2)}).`,
  ]
}
