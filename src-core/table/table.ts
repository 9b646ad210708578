import { UserError } from '../errors.ts'
import { quoted } from '../text.ts'
import { isValue, nameKey } from './cells.ts'
import { findHead, type TableHead } from './head.ts'
import { forEachRow, sampleRows, type Row } from './rows.ts'

export interface Table extends TableHead {
  separator: string
  /** Each row's line in the file, from 1. */
  lines: number[]
  /** Trimmed cells, by column and then by row. */
  columns: string[][]
}

const MOST_COLUMNS = 5000
const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|average|mean|итого):?$/i

/** Line numbers survive: what is not part of the table becomes an empty line. */
function clean(text: string): string {
  if (text.startsWith('PK\x03\x04') || text.slice(0, 8).includes('\x1a'))
    throw new UserError('this is a workbook or another binary file. Save the table as CSV.')
  if ((text.slice(0, 200).match(/(?![\t\n\r\0])\p{Cc}/gu)?.length ?? 0) > 2)
    throw new UserError('this is audio or another binary file, not a table.')
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[\0\ufeff\u200b]/g, '')
    .replace(/^(```.*|"?sep=."?)$/gim, '')
    .normalize('NFC')
}

/** Loggers write the header again after a pause, at times with other columns. */
function columnsOfRepeatedHeader(keys: readonly string[], cells: string[]): number[] | undefined {
  if (cells.some((cell) => /^-?\d[\d.,:]*$/.test(cell))) return undefined
  const again = cells.map(nameKey)
  const places = keys.map((key, column) => (again[column] === key ? column : again.indexOf(key)))
  const matches = places.filter((place, column) => place >= 0 && keys[column] !== '').length
  return matches >= Math.min(2, keys.length) ? places : undefined
}

function isRemark({ cells }: Row, width: number): boolean {
  return /^(#\s|##|\/\/)/.test(cells[0]) || (width > 1 && cells.length === 1 && !isValue(cells[0]))
}

/**
 * Reads a table as people save it: any separator and line end, with titles, a row of units, empty
 * rows, repeated headers and a row of totals. `keep` spares the memory of columns that are not needed.
 */
export function readTable(
  source: string,
  keep: (head: TableHead, column: number) => boolean = () => true,
): Table {
  const text = clean(source)
  const { separator, rows } = sampleRows(text)
  if (rows.length === 0) throw new UserError('the file is empty.')
  if (rows.some(({ cells }) => cells.length > MOST_COLUMNS))
    throw new UserError(`the table is over the limit of ${MOST_COLUMNS} columns.`)

  const head = findHead(rows, separator)
  const keys = head.names.map(nameKey)
  const kept = [...keys.keys()].filter((column) => keep(head, column))
  const table: Table = { ...head, separator, lines: [], columns: keys.map(() => []) }
  const unitRow = head.units.some(Boolean) ? nameKey(head.units.join('')) : undefined
  let [places, width, isTotal, headerLine] = [[...keys.keys()], keys.length, false, head.headerLine]

  forEachRow(text, separator, (row) => {
    const { line, cells } = row
    if (line < head.firstDataLine || isRemark(row, width)) return
    const repeated = headerLine > 0 && columnsOfRepeatedHeader(keys, cells)
    if (repeated) return void ([places, width, headerLine] = [repeated, cells.length, line])
    if (line === headerLine + 1 && nameKey(cells.join('')) === unitRow) return
    if (cells.length > width && cells.slice(width).some(Boolean))
      throw new UserError(
        `line ${line}: the row has ${cells.length} cells, but the table has ${width} columns. Put quotes around any value that holds ${quoted(separator)}.`,
      )
    table.lines.push(line)
    for (const column of kept) table.columns[column].push(cells[places[column]] ?? '')
    isTotal = TOTAL.test(cells.find((cell) => cell !== '' && !/^-?\d/.test(cell)) ?? '')
  })

  if (isTotal) for (const list of [table.lines, ...table.columns]) list.pop()
  if (table.lines.length === 0)
    throw new UserError(`line ${head.headerLine || 1}: there are no rows of data under this line.`)
  return table
}

/** The first column with one of these names, whatever its case and punctuation, or -1. */
export function findColumn({ names }: TableHead, ...wanted: string[]): number {
  const keys = names.map(nameKey)
  return wanted.map((name) => keys.indexOf(nameKey(name))).find((column) => column >= 0) ?? -1
}

/** How a message refers to a column. */
export function columnLabel({ names }: TableHead, column: number): string {
  return names[column] ? quoted(names[column]) : `column ${column + 1}`
}
