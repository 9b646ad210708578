import { UserError } from '../../errors.ts'
import { isMissing } from '../../table/cells.ts'
import { cellsOf } from '../../table/numbers.ts'
import type { Table } from '../../table/table.ts'
import { rangeOf } from '../rows.ts'
import type { Advice } from './advice.ts'
import { readClock, requireForwards } from './clock.ts'
import type { Clock } from './log.ts'
import { findNamed, listNames, requireNamed, splitSource } from './map.ts'
import { FIT, fitOfName } from './names.ts'
import { findUnit, unitScale } from './units.ts'

export interface TableClock extends Clock {
  timeS: Float64Array
}

const HEADERLESS_STEP = '4ms'

export function namedColumns({ names }: Pick<Table, 'names'>): { name: string; number: number }[] {
  return names.map((name, column) => ({ name: name || String(column + 1), number: column + 1 }))
}

function countChanges(cells: readonly string[]): number {
  const present = cells.filter((cell) => !isMissing(cell))
  return present.filter((cell, row) => cell !== present[row - 1]).length
}

/** The best-named column that ticks most often: a spreadsheet may have rounded the obvious one to death. */
function guessColumn(table: Table): number | undefined {
  const weights = { [FIT.own]: Infinity, [FIT.sure]: 4, [FIT.standIn]: 1, [FIT.possible]: 0.25 }
  const scores = table.columns.map((cells, column) => {
    const isStamps = /\d:\d\d:\d\d/.test(cells.find((cell) => !isMissing(cell)) ?? '')
    const weight = weights[fitOfName('time', table.names[column]).fit] ?? (isStamps ? 1 : 0)
    return (weight && weight * countChanges(cells)) || 0
  })
  const best = Math.max(...scores)
  return best > 0 ? scores.indexOf(best) : undefined
}

function evenClock({ lines }: Table, source: string, notes: string[]): TableClock | undefined {
  const [, count, unit] = /^(\d*\.?\d+)\s*(\p{L}+)$/u.exec(source) ?? []
  if (!unit) return undefined
  const stepS = /^hz$/i.test(unit)
    ? 1 / Number(count)
    : Number(count) * (unitScale('time', unit) ?? NaN)
  if (!(stepS >= 1e-6 && Number.isFinite(stepS))) return undefined
  const timeS = Float64Array.from(
    lines,
    (line, row) => (requireForwards(row * stepS, 0, 0, line), row * stepS),
  )
  return { timeS, startS: 0, endS: timeS[timeS.length - 1], source, notes }
}

/** `source` is a column, or the time between rows, as in "4ms" or "10Hz". */
export function readTableClock(
  table: Table,
  source: string | undefined,
  advice: Advice,
): TableClock {
  const columns = namedColumns(table)
  const wanted = source === undefined ? undefined : splitSource('time', source)
  const even =
    wanted && findNamed(columns, wanted.name).length === 0 && evenClock(table, wanted.name, [])
  if (even) return even

  const column = wanted
    ? requireNamed(columns, wanted.name, advice.source('time')).number - 1
    : guessColumn(table)
  if (column === undefined) {
    const note = `The table has no header, so its rows were taken to be 4 ms apart. ${advice.clock}`
    const assumed = table.headerLine === 0 && evenClock(table, HEADERLESS_STEP, [note])
    if (assumed) return assumed
    throw new UserError(
      `line ${table.headerLine}: no column holds the time. It has ${listNames(columns.map(({ name }) => name))}. ${advice.clock}`,
    )
  }
  const unit =
    wanted?.unit ??
    findUnit('time', table.units[column]) ??
    (fitOfName('time', table.names[column]).unit || undefined)
  const { timeS, note } = readClock(cellsOf(table, column), unit, advice)
  const [startS, endS] = rangeOf(timeS)
  const unstamped = timeS.filter(Number.isNaN).length
  const skipped =
    unstamped > 0 &&
    `Left out ${unstamped} of the rows, which have no time. The first is line ${table.lines[timeS.findIndex(Number.isNaN)]}.`
  return {
    timeS,
    startS,
    endS,
    source: source ?? columns[column].name,
    notes: [note, skipped].filter((text) => typeof text === 'string'),
  }
}
