import { UserError } from '../errors.ts'
import { quoted } from '../text.ts'
import { decimalMarkOf, isMissing, spellNumber, type DecimalMark } from './cells.ts'
import { columnLabel, type Table } from './table.ts'

export interface NumberColumn {
  /** NaN where the cell is empty or says that it has no value. */
  values: Float64Array
  /** What is written after each number, as in "60 km/h", or empty. */
  units: string[]
}

/** Cells with their lines, and what to call them in a message. */
export interface Cells {
  label: string
  cells: readonly string[]
  lines: readonly number[]
  decimalMark?: DecimalMark
  separator?: string
  /** Whether this quantity is usually in the thousands, or never is. */
  size?: 'large' | 'small'
}

const PLAIN = /^-?(\d{1,15}|(0|\d{4,15})\.\d+|\d{1,3}\.(\d\d?|\d{4,}))$/
const WELL_FORMED = {
  '.': /^(\d*|\d{1,3}(,\d{3})+)(\.\d+)?$/,
  ',': /^(\d*|\d{1,3}(\.\d{3})+)(,\d+)?$/,
}

function valueOf(digits: string, mark: DecimalMark): string {
  if (!WELL_FORMED[mark].test(digits)) return 'NaN'
  return mark === '.' ? digits.replaceAll(',', '') : digits.replaceAll('.', '').replace(',', '.')
}

/** 816 beside 1.559, and never 816.125 or 1559: the mark stands between thousands. */
function looksGrouped(
  { decimalMark, separator, size }: Cells,
  values: Float64Array,
  doubtful: readonly { digits: string }[],
): boolean {
  const isPointDecimal = decimalMark === '.' || separator === ','
  return (
    size !== 'small' &&
    doubtful.every(
      ({ digits }) => digits.length <= 6 && !(isPointDecimal && digits.includes('.')),
    ) &&
    (size === 'large' || values.some((value) => Math.abs(value) >= 100)) &&
    !values.some((value) => Math.abs(value) >= 1000)
  )
}

/** Reads 1,234 by the column's other numbers, or else by the table's, and never by a guess. */
export function readNumbers(column: Cells): NumberColumn {
  const { label, cells, lines, decimalMark, size } = column
  const values = new Float64Array(cells.length).fill(NaN)
  const units = new Array<string>(cells.length).fill('')
  const proven = new Set<DecimalMark>()
  const doubtful: { row: number; digits: string; sign: number }[] = []
  const fault = (row: number, what: string): UserError =>
    new UserError(`line ${lines[row]}: ${label} is ${quoted(cells[row])}, ${what}`)

  cells.forEach((cell, row) => {
    if (PLAIN.test(cell)) {
      if (cell.includes('.')) proven.add('.')
      return void (values[row] = Number(cell))
    }
    if (isMissing(cell)) return
    const { sign = NaN, digits = '', exponent = '', unit = '' } = spellNumber(cell) ?? {}
    const mark = exponent ? (digits.includes(',') ? ',' : '.') : decimalMarkOf(digits)
    units[row] = unit
    if (!mark && /^\d+[.,]\d+$/.test(digits)) return void doubtful.push({ row, digits, sign })
    if (mark && digits.includes(mark)) proven.add(mark)
    values[row] = sign * Number(valueOf(digits, mark ?? '.') + exponent)
    if (!Number.isFinite(values[row])) throw fault(row, 'not a number. Correct or empty the cell.')
  })

  const isGrouped = proven.size === 0 && looksGrouped(column, values, doubtful)
  const known = proven.size === 1 ? [...proven][0] : decimalMark
  for (const { row, digits, sign } of doubtful) {
    const mark = size === 'small' ? (digits.includes(',') ? ',' : '.') : known
    if (!isGrouped && !mark && digits.includes(','))
      throw fault(row, 'and its comma could mark decimals or thousands. Use a decimal point.')
    const plain = isGrouped ? digits.replace(/[.,]/, '') : valueOf(digits, mark ?? '.')
    values[row] = sign * Number(plain)
  }
  return { values, units }
}

export function cellsOf(table: Table, column: number): Cells {
  const { lines, decimalMark, separator } = table
  return {
    label: columnLabel(table, column),
    cells: table.columns[column],
    lines,
    decimalMark,
    separator,
  }
}

export function numberColumn(table: Table, column: number): NumberColumn {
  return readNumbers(cellsOf(table, column))
}
