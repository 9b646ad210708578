import { formatCsv } from '../csv.ts'
import { UserError } from '../errors.ts'
import { firstFew } from '../quantity.ts'
import { cellsOf, readNumbers } from '../table/numbers.ts'
import { findColumn, readTable, type Table } from '../table/table.ts'
import { quoted } from '../text.ts'
import { observationsOf, participantNames, type Rating } from './observations.ts'
import type { Answers, ListeningTest } from './schema.ts'

export const MAX_RATINGS_FILE_BYTES = 16 * 2 ** 20

const MOST_OF = { sound: 100, attribute: 100 }
const PROBLEMS_SHOWN = 10

const COLUMNS = {
  participant: ['participant', 'listener', 'subject', 'juror', 'respondent'],
  sound: ['sound', 'stimulus'],
  attribute: ['attribute', 'characteristic'],
  rating: ['rating', 'score'],
}

export interface RatingTable {
  ratings: Rating[]
  /** Each participant's cells in any further columns. */
  about: Map<string, [question: string, answer: string][]>
  /** One for each row that was left out. */
  problems: string[]
}

/** Drops the apostrophe that keeps a spreadsheet from running a name, and spaces that only a machine can see. */
function plain(cell: string): string {
  return cell
    .replace(/^'(?=\s*[=+\-@＝＋－＠])/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 200)
}

/** Names that differ only in case are one name, spelt as it first was. */
function nameColumn(table: Table, column: number): string[] {
  const spellings = new Map<string, string>()
  return table.columns[column].map(plain).map((name) => {
    if (!spellings.has(name.toLowerCase())) spellings.set(name.toLowerCase(), name)
    return spellings.get(name.toLowerCase()) as string
  })
}

function readRating(table: Table, column: number, row: number): number | string {
  const cell = table.columns[column][row]
  try {
    // No rating has thousands, so either mark is a decimal one.
    const [rating] = readNumbers({
      ...cellsOf(table, column),
      cells: [cell.replace(',', '.')],
      decimalMark: '.',
    }).values
    if (Number.isNaN(rating)) return 'the rating is missing'
    return rating >= 0 && rating <= 100 ? rating : `the rating ${cell} is outside 0 to 100`
  } catch {
    return `the rating ${quoted(cell)} is not a number`
  }
}

/** Rows of participant, sound, attribute and rating. */
export function parseRatings(text: string): RatingTable {
  const table = readTable(text)
  const places = Object.entries(COLUMNS).map(([name, synonyms]) => {
    const column = findColumn(table, ...synonyms)
    if (column >= 0) return column
    throw new UserError(
      `line ${table.headerLine || 1}: there is no "${name}" column. The header is participant,sound,attribute,rating.`,
    )
  })
  const [participants, sounds, attributes] = places
    .slice(0, 3)
    .map((column) => nameColumn(table, column))
  for (const [name, cells] of [
    ['sound', sounds],
    ['attribute', attributes],
  ] as const) {
    if (new Set(cells).size > MOST_OF[name])
      throw new UserError(`the table is over the limit of ${MOST_OF[name]} ${name}s.`)
  }
  const others = [...table.names.keys()]
    .filter((column) => !places.includes(column) && table.names[column] !== '')
    .slice(0, 50)

  const result: RatingTable = { ratings: [], about: new Map(), problems: [] }
  table.lines.forEach((line, row) => {
    const names = { participant: participants[row], sound: sounds[row], attribute: attributes[row] }
    const unnamed = Object.entries(names).find(([, name]) => name === '')
    const rating = unnamed ? `the ${unnamed[0]} is missing` : readRating(table, places[3], row)
    if (typeof rating === 'string') return void result.problems.push(`line ${line}: ${rating}`)
    result.ratings.push({ ...names, rating })
    if (result.about.has(names.participant)) return
    result.about.set(
      names.participant,
      others.map((column) => [plain(table.names[column]), plain(table.columns[column][row])]),
    )
  })
  return result
}

export function describeProblems(problems: readonly string[], separator = '; '): string {
  return `${firstFew(problems, PROBLEMS_SHOWN, separator)}.`
}

/** A row for each rating or choice, with the listener's answers about themselves beside it. */
export function formatAnswersCsv(test: ListeningTest, sittings: readonly Answers[]): string {
  const names = participantNames(sittings)
  const about = new Map([...names].map(([answers, name]) => [name, new Map(answers.about)]))
  const questions = [
    ...new Set(sittings.flatMap((answers) => answers.about.map(([question]) => question))),
  ]
  const { ratings, choices } = observationsOf(test, names)
  const header =
    test.design === 'rating'
      ? Object.keys(COLUMNS)
      : ['participant', 'attribute', 'chosen', 'rejected']
  const rows = [...ratings, ...choices].map((row) => [
    ...(Object.values(row) as (string | number)[]),
    ...questions.map((question) => about.get(row.participant)?.get(question)),
  ])
  return formatCsv([...header, ...questions], rows)
}
