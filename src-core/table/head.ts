import { decimalMarkOf, isMissing, isValue, spellNumber, type DecimalMark } from './cells.ts'
import type { Row } from './rows.ts'

export interface TableHead {
  /** One for each column. They are all empty in a table with no header. */
  names: string[]
  /** From a row of units under the names, or empty. */
  units: string[]
  /** 0 in a table with no header. */
  headerLine: number
  firstDataLine: number
  /** What the table's numbers prove, if they agree. */
  decimalMark?: DecimalMark
}

const UNIT =
  /^([[(].*[\])]|.{0,6}[/%°].{0,6}|m?s|secs?|seconds?|min|h|k?m|kph|kmh|mph|rpm|deg|[kmh]?pa|bar|psi|nm|k?w|m?[vag]|k?hz|db.?|kg|l|units?|hh:mm.*)$/i

function filled({ cells }: Row): string[] {
  return cells.filter((cell) => !isMissing(cell))
}

function isUnitRow(row: Row): boolean {
  const cells = filled(row)
  return cells.length === 0 || cells.filter((cell) => UNIT.test(cell)).length > cells.length / 2
}

/** Judged on the later rows, which are past any title. */
function dataTest(rows: readonly Row[]): (row: Row) => boolean {
  const later = rows.slice(Math.min(rows.length >> 1, rows.length - 1)).slice(-40)
  const widths = later.map(({ cells }) => cells.length).sort((a, b) => a - b)
  const width = widths[widths.length >> 1]
  const columns = Array.from({ length: width }, (_, column) => column).filter((column) =>
    later.some(({ cells }) => isValue(cells[column] ?? '')),
  )
  return ({ cells }) => {
    const present = columns.map((column) => cells[column] ?? '').filter((cell) => !isMissing(cell))
    const values = present.filter(isValue).length
    return cells.length > width / 2 && values > present.length - values
  }
}

function commonMark(rows: readonly Row[]): DecimalMark | undefined {
  const marks = new Set(
    rows.flatMap(({ cells }) =>
      cells.map((cell) => decimalMarkOf(spellNumber(cell)?.digits ?? '')),
    ),
  )
  if (marks.has('.') === marks.has(',')) return undefined
  return marks.has('.') ? '.' : ','
}

/**
 * Where spaces part the columns, they also part "Speed [km/h]" and "Engine RPM". Units go back on
 * their names. Names that still outnumber the columns could belong to any of them, and are dropped.
 */
function alignedNames(cells: string[], columnCount: number): string[] {
  if (cells.length <= columnCount) return cells
  const names = cells.reduce<string[]>((joined, cell) => {
    if (/^(#|\/\/)$/.test(cell)) return joined
    const isUnit = joined.length > 0 && /^[[(].*[\])]$/.test(cell)
    return isUnit ? joined.with(-1, `${joined.at(-1)} ${cell}`) : [...joined, cell]
  }, [])
  return names.length === columnCount ? names : Array<string>(columnCount).fill('')
}

/** Finds the names among titles, export details, group names and units. */
export function findHead(rows: readonly Row[], separator: string): TableHead {
  const isData = dataTest(rows)
  const followsNames = (index: number): boolean =>
    index > 0 && filled(rows[index - 1]).length >= filled(rows[index]).length
  const found = rows.findIndex(
    (row, index) => isData(row) && (isData(rows[index + 1] ?? row) || followsNames(index)),
  )
  const first = rows.findIndex(isData)
  const start = first < 0 ? rows.length : Math.max(found, first)
  const width = rows
    .slice(start, start + 20)
    .reduce((most, row) => Math.max(most, filled(row).length), 0)

  const above = rows.slice(0, start).filter((row) => !isData(row) && filled(row).length > width / 2)
  const most = Math.max(...above.map((row) => filled(row).length))
  const full = above.filter((row) => filled(row).length === most)
  const named = full.filter((row) => !isUnitRow(row))
  const worded = named.filter((row) => !filled(row).some(isValue))
  // A first row of data whose only number is spoilt still shares its words with the rows below.
  const data = rows.slice(start).filter(isData)
  const isSpoiltData = ({ cells }: Row): boolean =>
    cells.some(
      (cell, column) =>
        !isMissing(cell) && !UNIT.test(cell) && data.some((row) => row.cells[column] === cell),
    )
  const titled = worded.findLast((row) => !isSpoiltData(row)) ?? worded.at(-1)
  // With no numbers to go by, the first full row is the header.
  const header = first < 0 ? full[0] : (titled ?? named.at(-1) ?? full.at(-1))

  const next = header && rows[rows.indexOf(header) + 1]
  const unitRow = next && !isData(next) && isUnitRow(next) ? next : undefined
  const firstDataLine = header ? (unitRow ?? header).line + 1 : (rows[first]?.line ?? 1)
  const cells = header?.cells ?? rows[start]?.cells.map(() => '') ?? []
  const isSpaced = separator === ' ' && data.length > 0
  const names = isSpaced
    ? alignedNames(cells, Math.max(...data.map((row) => row.cells.length)))
    : cells
  return {
    names: names.map((name) => name.replace(/^(#|\/\/)\s*(?=\S)/, '').replace(/\s+/g, ' ')),
    units: names.map((_, column) => unitRow?.cells[column]?.replace(/^[[(]|[\])]$/g, '') ?? ''),
    headerLine: header?.line ?? 0,
    firstDataLine,
    decimalMark: commonMark(rows.slice(start, start + 100)),
  }
}
