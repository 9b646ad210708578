import Papa from 'papaparse'

export type CsvCell = string | number | boolean | null | undefined

/** A spreadsheet runs a cell that starts like this, even after spaces or in full-width form. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/

/**
 * RFC 4180 text with a decimal point. Text that a spreadsheet would run gets an apostrophe in
 * front; numbers stay numbers, and one that is not finite leaves its cell empty.
 */
export function formatCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string {
  const table = [header, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? null : cell)),
  )
  const text = Papa.unparse(table, {
    escapeFormulae: FORMULA_START,
    // Where the list separator is a semicolon or a tab, these would start a new cell.
    quotes: (cell: unknown) => typeof cell === 'string' && /[;\t]/.test(cell),
  })
  return `${text}\r\n`
}
