import Papa from 'papaparse'
import { UserError } from '../errors.ts'
import { isValue } from './cells.ts'

export interface Row {
  line: number
  cells: string[]
}

/** A space stands for any run of spaces. Where two fit equally, the earlier wins. */
const SEPARATORS = ['\t', ';', '|', ',', ' ']
const SAMPLE_LINES = 300
const SAMPLE_CHARACTERS = 2 ** 18

function tidy(text: string, separator: string): string {
  if (separator === ' ') return text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '')
  if (!text.includes(' "')) return text
  // A quote opens a cell only where it follows the separator at once.
  return text.replace(new RegExp(`(^|[${separator}]) +"(?!["${separator}\n])`, 'gm'), '$1"')
}

/** Visits each row that is not empty. A quote that never closes is an error unless `isSample`. */
export function forEachRow(
  text: string,
  separator: string,
  visit: (row: Row) => void,
  isSample = false,
): void {
  const source = tidy(text, separator)
  let [nextLine, lineEnd] = [1, source.indexOf('\n')]
  Papa.parse<string[]>(source, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }) {
      const line = nextLine
      for (; lineEnd >= 0 && lineEnd < meta.cursor; nextLine++)
        lineEnd = source.indexOf('\n', lineEnd + 1)
      if (errors.length > 0 && !isSample && nextLine > line + 1)
        throw new UserError(`line ${line}: a quote opens and does not close. Remove or close it.`)
      // A logger that loses power leaves its last row cut off.
      if (errors.some(({ code }) => code === 'MissingQuotes')) return
      const cells = data.map((cell) => cell.trim())
      if (cells.some((cell) => cell !== '')) visit({ line, cells })
    },
  })
}

function countValues(rows: readonly Row[]): number {
  const split = rows.filter(({ cells }) => cells.length > 1)
  const isClean = (cell: string): boolean => !/[;|\t]|,.*:|:.*,.*,/.test(cell) && isValue(cell)
  return split.reduce((sum, { cells }) => sum + cells.filter(isClean).length, split.length / 1000)
}

/** The table's first rows, split by the separator that leaves the most whole values. */
export function sampleRows(text: string): { separator: string; rows: Row[] } {
  const lines = text.slice(0, SAMPLE_CHARACTERS).split('\n', SAMPLE_LINES)
  if (text.length > SAMPLE_CHARACTERS && lines.length > 1) lines.pop()
  const sample = lines.join('\n')
  let best = { separator: ';', rows: [] as Row[], score: -1 }
  for (const separator of SEPARATORS) {
    if (best.score >= 0 && !sample.includes(separator)) continue
    const rows: Row[] = []
    forEachRow(sample, separator, (row) => rows.push(row), true)
    // Spaces also stand inside dates and names, so they must do much better than a real separator.
    const score = separator === ' ' ? Math.floor(countValues(rows)) / 3 : countValues(rows)
    if (score > best.score) best = { separator, rows, score }
  }
  return best
}
