import { isMissing, isValue, nameKey } from '../../table/cells.ts'
import type { TableHead } from '../../table/head.ts'
import { cellsOf, readNumbers, type Cells } from '../../table/numbers.ts'
import { readTable, type Table } from '../../table/table.ts'
import { quoted } from '../../text.ts'
import type { InputName } from '../signals.ts'
import type { Advice } from './advice.ts'
import { damageNotes } from './damaged-names.ts'
import type { Channel, Log, LogMap } from './log.ts'
import { findNamed, MAPPED_NAMES, splitSource } from './map.ts'
import { FIT, fitOfName } from './names.ts'
import { namedColumns, readTableClock, type TableClock } from './table-clock.ts'
import { valueOfWord } from './words.ts'

/** In a longer text, only the columns that could matter are kept. */
const KEEP_ALL_CHARACTERS = 2 ** 22
const NARROW_COLUMNS = 8
const QUANTITY =
  /^(pid|(signal|sensor|channel|parameter|param|pid|variable)?name|signal|sensor|channel|parameter|quantity|variable|metric|key|параметр)$/
const VALUE = /^(value|val|reading|wert|valeur|valor|значение)$/
const UNIT = /^(units?|einheit|unite|unidad|единицы?)$/

function readCells(column: Cells, signal: InputName): ReturnType<typeof readNumbers> {
  if (signal === 'rpm') return readNumbers({ ...column, size: 'large' })
  if (signal === 'speed' || signal === 'throttle') return readNumbers({ ...column, size: 'small' })
  const cells = column.cells.map((cell) => String(valueOfWord(signal, cell) ?? cell))
  return readNumbers({ ...column, cells, size: 'small' })
}

function couldMatter(head: TableHead, column: number, map: LogMap): boolean {
  return MAPPED_NAMES.some((signal) => {
    const source = map[signal]
    if (source === undefined)
      return fitOfName(signal, head.names[column], head.units[column]).fit > FIT.none
    return findNamed(namedColumns(head), splitSource(signal, source).name).some(
      ({ number }) => number === column + 1,
    )
  })
}

function columnChannels(table: Table, clock: () => TableClock): Channel[] {
  return namedColumns(table).map(({ name, number }) => {
    const cells = cellsOf(table, number - 1)
    const firstCell = cells.cells.find((cell) => !isMissing(cell))
    const unit = table.units[number - 1]
    return {
      name,
      number,
      unit: isMissing(unit) ? '' : unit,
      isEmpty: firstCell === undefined,
      read: (signal) => ({ ...readCells(cells, signal), timeS: clock().timeS, lines: table.lines }),
    }
  })
}

/** The columns of a log with one reading a row: which quantity, its value, and perhaps its unit. */
function readingColumns({ names, columns }: Table): [number, number, number] | undefined {
  const keys = names.map(nameKey)
  const namesSignals = (cells: string[]): boolean =>
    cells
      .slice(0, 200)
      .some(
        (cell) =>
          cell.length > 2 &&
          !isValue(cell) &&
          (['speed', 'rpm', 'throttle'] as const).some(
            (signal) => fitOfName(signal, cell).fit >= FIT.pedal,
          ),
      )
  const unit = keys.findIndex((key) => UNIT.test(key))
  const value = keys.findIndex((key) => VALUE.test(key))
  const titled = keys.findIndex((key) => QUANTITY.test(key))
  const told =
    names.length > NARROW_COLUMNS
      ? -1
      : columns.findIndex((cells, column) => column !== unit && namesSignals(cells))
  if (value >= 0 && Math.max(told, titled) >= 0) return [told >= 0 ? told : titled, value, unit]
  const isNumbers = columns[told + 1]?.some(isValue)
  return told >= 0 && isNumbers ? [told, told + 1, unit >= 0 ? unit : told + 2] : undefined
}

function readingChannels(
  table: Table,
  [quantity, value, unit]: number[],
  clock: () => TableClock,
): Channel[] {
  const keys = new Map([...new Set(table.columns[quantity])].map((name) => [name, nameKey(name)]))
  const groups = Map.groupBy(table.lines.keys(), (row) => keys.get(table.columns[quantity][row]))
  groups.delete('')
  const quantities = [...groups.values()].map((rows) => ({
    rows,
    name: table.columns[quantity][rows[0]],
    lines: rows.map((row) => table.lines[row]),
  }))
  return quantities.map(({ rows, name, lines }) => {
    const cells = rows.map((row) => table.columns[value][row])
    const stated = rows
      .map((row) => table.columns[unit]?.[row] ?? '')
      .map((cell) => (isMissing(cell) ? '' : cell))
    return {
      name,
      unit: stated.find(Boolean) ?? '',
      isEmpty: cells.every(isMissing),
      read(signal) {
        const { values, units } = readCells(
          { ...cellsOf(table, value), label: quoted(name), cells, lines },
          signal,
        )
        const { timeS } = clock()
        return {
          values,
          lines,
          timeS: rows.map((row) => timeS[row]),
          units: units.map((own, index) => own || stated[index]),
          notes: damageNotes({ name, lines }, quantities),
        }
      },
    }
  })
}

export function openTableLog(text: string, map: LogMap, advice: Advice): Log {
  const table = readTable(
    text,
    (head, column) =>
      text.length < KEEP_ALL_CHARACTERS ||
      head.names.length <= NARROW_COLUMNS ||
      couldMatter(head, column, map),
  )
  let known: TableClock | undefined
  const clock = (): TableClock => (known ??= readTableClock(table, map.time, advice))
  const layout = readingColumns(table)
  return {
    kind: layout ? 'readings' : 'table',
    channels: layout ? readingChannels(table, layout, clock) : columnChannels(table, clock),
    columns: namedColumns(table).map(({ name }) => name),
    headerLine: table.headerLine || table.lines[0],
    clock,
    advice,
  }
}
