import type { InputName } from '../signals.ts'
import type { Advice } from './advice.ts'

export const MAX_LOG_BYTES = 256 * 2 ** 20
export const LARGE_LOG_CURE = 'Cut it into trips.'

export type MappedName = InputName | 'time'

/** For each signal, a column's name or number or MESSAGE.SIGNAL, with ":UNIT" if wanted, or "none". */
export type LogMap = Partial<Record<MappedName, string>>

/** One quantity's readings, in the log's own time and units. */
export interface Readings {
  timeS: ArrayLike<number>
  /** NaN where there is no reading. */
  values: ArrayLike<number>
  lines: ArrayLike<number>
  /** For each reading, where they carry their own. */
  units?: readonly string[]
  /** What was left out. */
  notes?: string[]
}

/** A column, a quantity in a log of one reading a row, or a CAN signal. */
export interface Channel {
  name: string
  /** From 1, where it is a column. */
  number?: number
  /** Where the log states it apart from the name. */
  unit: string
  isEmpty: boolean
  /** Words such as "R" and "on" are read only for the signals that have them. */
  read(signal: InputName): Readings
}

export interface Clock {
  startS: number
  endS: number
  /** As `--map` would name it. */
  source: string
  notes: string[]
}

export interface Log {
  kind: 'table' | 'readings' | 'can'
  channels: Channel[]
  /** Those that could be the clock. */
  columns: string[]
  /** The line that names the columns. */
  headerLine: number
  clock(): Clock
  advice: Advice
}
