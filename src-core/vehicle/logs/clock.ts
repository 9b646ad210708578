import { UserError } from '../../errors.ts'
import { isMissing } from '../../table/cells.ts'
import { readNumbers, type Cells } from '../../table/numbers.ts'
import { quoted } from '../../text.ts'
import { MAX_DRIVE_S, rangeOf } from '../rows.ts'
import type { Advice } from './advice.ts'
import { DAY_S, daysBetween, parseStamp } from './stamps.ts'
import { unitScale } from './units.ts'

/** Seconds for each row, NaN where it has no stamp, and what was assumed. */
export interface RowTimes {
  timeS: Float64Array
  note?: string
}

/** A clock that falls to `to` from just under `from` has gone round, if the gap is under `withinS`. */
interface Wrap {
  from: number
  to: number
  withinS: number
}

const MIDNIGHT: Wrap = { from: DAY_S, to: 0, withinS: 3600 }
const ONE_O_CLOCK: Wrap = { from: 13 * 3600, to: 3600, withinS: 120 }
const FULL_HOUR: Wrap = { from: 3600, to: 0, withinS: 60 }

export function medianStep(values: ArrayLike<number>): number {
  const steps: number[] = []
  for (let i = 0, before = NaN; i < values.length; i++) {
    if (values[i] > before) steps.push(values[i] - before)
    if (!Number.isNaN(values[i])) before = values[i]
  }
  return Float64Array.from(steps).sort()[(steps.length - 1) >> 1] ?? 0
}

function unwrap(timeS: Float64Array, wraps: readonly Wrap[]): Float64Array {
  let [before, addedS] = [NaN, 0]
  return timeS.map((seconds) => {
    if (seconds < before) {
      const wrap = wraps.find(
        ({ from, to, withinS }) =>
          before <= from && seconds >= to && from - before + seconds - to < withinS,
      )
      if (wrap) addedS += wrap.from - wrap.to
    }
    if (!Number.isNaN(seconds)) before = seconds
    return seconds + addedS
  })
}

function readStamps(
  { cells, lines, label }: Cells,
  unit: string | undefined,
  unitCure: string,
): RowTimes {
  let [date, days, isShort, before] = ['', 0, true, 0]
  const timeS = Float64Array.from(cells, (cell, row) => {
    if (isMissing(cell)) return NaN
    // Spreadsheets leave out the time at midnight.
    const stamp =
      parseStamp(cell) ??
      (date && /\d[-/.]\w+[-/.]\d/.test(cell) ? parseStamp(`${cell} 0:00:00`) : undefined)
    if (!stamp) throw new UserError(`line ${lines[row]}: ${label} is ${quoted(cell)}, not a time.`)
    if (date && stamp.date && stamp.date !== date)
      days += daysBetween(date, stamp.date) ?? Number(stamp.seconds < before - DAY_S / 2)
    ;[date, before, isShort] = [stamp.date || date, stamp.seconds, isShort && stamp.isShort]
    return stamp.seconds + days * DAY_S
  })
  if (isShort && !unit && cells.length > 5 * new Set(cells).size)
    throw new UserError(
      `line ${lines[0]}: ${label} could count hours and minutes (min), or minutes and seconds (s). ${unitCure}`,
    )
  if (isShort && unit === 'min')
    return {
      timeS: unwrap(
        timeS.map((value) => 60 * value),
        [MIDNIGHT],
      ),
    }
  const hasHours = cells.some((cell) => /:\d+:/.test(cell))
  return { timeS: date ? timeS : unwrap(timeS, hasHours ? [MIDNIGHT, ONE_O_CLOCK] : [FULL_HOUR]) }
}

/** Counts since 1970 and spreadsheet dates show their unit by their size. */
function evidentUnit(first: number, step: number): string | undefined {
  const epoch = ['s', 'ms', 'µs', 'ns'].find(
    (_, power) => first > 9e8 * 1000 ** power && first < 4e9 * 1000 ** power,
  )
  return epoch ?? (first > 35_000 && first < 60_000 && step < 1.2e-4 ? 'days' : undefined)
}

function readCounts(column: Cells, stated: string | undefined, unitCure: string): RowTimes {
  const { values, units } = readNumbers(column)
  const [[first, last], step] = [rangeOf(values), medianStep(values)]
  const unit = stated ?? units.find(Boolean) ?? evidentUnit(first, step)
  const isDoubtful =
    values.length > 20 && (step >= 10 || last - first > DAY_S / 4 || last - first < 0.01)
  if (!unit && isDoubtful)
    throw new UserError(
      `line ${column.lines[0]}: ${column.label} has no unit, and rises by ${Number(step.toPrecision(3))} a row. ${unitCure}`,
    )
  const timeS = values.map((value, row) => {
    const scale = unitScale('time', units[row] || (unit ?? ''))
    if (scale) return value * scale
    throw new UserError(
      `line ${column.lines[row]}: ${column.label} is ${quoted(column.cells[row])}, not a time.`,
    )
  })
  return {
    timeS: unwrap(timeS, [MIDNIGHT]),
    note: unit ? undefined : `${column.label} has no unit, and was read as seconds.`,
  }
}

export function requireForwards(
  seconds: number,
  beforeS: number,
  firstS: number,
  line: number,
): void {
  if (seconds < beforeS)
    throw new UserError(
      `line ${line}: time runs backwards, by ${Number((beforeS - seconds).toPrecision(4))} s. Sort the rows by time, or keep one trip in each file.`,
    )
  if (seconds - firstS > MAX_DRIVE_S)
    throw new UserError(
      `line ${line}: the drive passes the limit of ${MAX_DRIVE_S / 3600} hours. Keep one trip in each file.`,
    )
}

/** Reads a column of seconds, counts, clock times or dates. It may stand still, but never run backwards. */
export function readClock(column: Cells, unit: string | undefined, advice: Advice): RowTimes {
  const unitCure = advice.unit('time', column.label.replaceAll('"', ''))
  const isStamps = column.cells.find((cell) => !isMissing(cell))?.includes(':')
  const times = (isStamps ? readStamps : readCounts)(column, unit, unitCure)
  let [firstS, beforeS] = [NaN, NaN]
  times.timeS.forEach((seconds, row) => {
    if (Number.isNaN(seconds)) return
    requireForwards(seconds, beforeS, firstS, column.lines[row])
    ;[firstS, beforeS] = [Number.isNaN(firstS) ? seconds : firstS, seconds]
  })
  if (!(beforeS > firstS) && (column.cells.length > 1 || Number.isNaN(firstS)))
    throw new UserError(
      `line ${column.lines[0]}: ${column.label} never moves on from this row. ${advice.clock}`,
    )
  return times
}
