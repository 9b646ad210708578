import { UserError } from '../../../../src-core/errors.ts'
import { analyzeRatings, type RatingResult } from '../../../../src-core/jury/rating-results.ts'
import {
  describeProblems,
  MAX_RATINGS_FILE_BYTES,
  parseRatings,
} from '../../../../src-core/jury/ratings-csv.ts'
import { describeTests } from '../../../../src-core/jury/verdict.ts'
import { readTextFile } from '../../../files/text-file.ts'
import type { Action } from '../action.ts'

function describe(result: RatingResult): string {
  const width = Math.max(...result.sounds.map(({ name }) => name.length))
  const rows = result.sounds.map(
    ({ name, mean, deviation, listeners }) =>
      `  ${name.padEnd(width)}  ${mean.toFixed(2).padStart(6)} ± ${(deviation?.toFixed(2) ?? '–').padEnd(5)}  n = ${listeners}`,
  )
  return [
    result.name,
    ...rows,
    ...[...describeTests(result), result.summary].map((line) => `  ${line}`),
  ].join('\n')
}

export const analyze: Action<{ skipInvalid?: boolean }> = async ({ args: [path], options }) => {
  const { ratings, problems } = readTextFile(path, MAX_RATINGS_FILE_BYTES, parseRatings)
  if (problems.length > 0 && (!options.skipInvalid || ratings.length === 0)) {
    throw new UserError(
      `${path}: ${describeProblems(problems)} Correct the rows, or give --skip-invalid.`,
    )
  }
  const attributes = analyzeRatings(ratings)
  const untested = attributes.filter(({ p }) => p === null)
  if (untested.length === attributes.length) throw new UserError(`${path}: ${untested[0].summary}`)
  const warnings = [
    ...problems.map((problem) => `${path}: ${problem}; the row is left out.`),
    ...untested.map(({ name, summary }) => `${name}: ${summary}`),
  ]
  return { json: { attributes }, text: attributes.map(describe).join('\n\n'), warnings }
}
