import Papa from 'papaparse'
import { UserError } from '../errors.ts'
import type { Drive } from './drive.ts'
import { INPUT_NAMES, INPUTS } from './signals.ts'

interface Row {
  line: number
  cells: string[]
}

const TIME_COLUMN = 'time_s'
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

function readRows(text: string, delimiter: string): Row[] {
  return Papa.parse<string[]>(text, { delimiter })
    .data.map((cells, index) => ({ line: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter((row) => row.cells.some((cell) => cell !== ''))
}

function findTable(text: string): { header: string[]; rows: Row[] } {
  for (const delimiter of [',', ';', '\t', '|']) {
    const rows = readRows(text, delimiter)
    const start = rows.findIndex((row) =>
      row.cells.some((cell) => cell.toLowerCase() === TIME_COLUMN),
    )
    if (start < 0) continue
    return {
      header: rows[start].cells.map((cell) => cell.toLowerCase()),
      rows: rows.slice(start + 1),
    }
  }
  throw new UserError(
    `no row names a ${TIME_COLUMN} column. A drive starts with time_s,speed_kmh,throttle_pct,rpm.`,
  )
}

function readNumber(row: Row, column: number, name: string): number {
  const cell = row.cells[column] ?? ''
  const spelt = cell.replace(',', '.').replace('−', '-')
  if (NUMBER.test(spelt)) return Number(spelt)
  throw new UserError(`line ${row.line}: ${name} is ${cell ? `"${cell}", not a number` : 'empty'}.`)
}

/** Reads the product's own drive CSV. Any signal may be missing. */
export function parseDriveCsv(text: string): Drive {
  const { header, rows } = findTable(text)
  if (rows.length === 0) throw new UserError('the drive has no rows under its header.')

  const times = rows.map((row) => readNumber(row, header.indexOf(TIME_COLUMN), TIME_COLUMN))
  const backwards = times.findIndex((time, index) => index > 0 && time < times[index - 1])
  if (backwards > 0) throw new UserError(`line ${rows[backwards].line}: time runs backwards.`)

  const columns: Drive['columns'] = {}
  for (const name of INPUT_NAMES) {
    const { column } = INPUTS[name]
    const index = header.indexOf(column)
    if (index >= 0) columns[name] = Float32Array.from(rows, (row) => readNumber(row, index, column))
  }
  if (Object.keys(columns).length === 0) {
    throw new UserError('no column holds a signal. Name one speed_kmh, throttle_pct or rpm.')
  }
  return { timeS: Float64Array.from(times, (time) => time - times[0]), columns }
}
