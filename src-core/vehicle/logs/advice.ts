import { quoted } from '../../text.ts'
import { INPUTS, type InputName } from '../signals.ts'
import type { MappedName } from './log.ts'
import { NO_CHANNEL } from './map.ts'
import { UNITS } from './units.ts'

/** The last sentence of a message about a log: how its reader can settle each kind of doubt. */
export interface Advice {
  source(signal: MappedName): string
  sourceOrNone(signal: InputName): string
  unit(signal: MappedName, column: string): string
  clock: string
}

function ownColumn(signal: MappedName): string {
  return signal === 'time' ? 'time_s' : INPUTS[signal].column
}

function unitsOf(signal: MappedName): string[] {
  return Object.keys(UNITS[signal] ?? {})
}

function rename(signal: MappedName): string {
  return `Name the right column ${ownColumn(signal)} in the file.`
}

/** By what the reader has at hand: a command's flags, the import dialog, or only the file. */
export const ADVICE = {
  flags: {
    source: (signal) => `Choose with --map ${signal}=NAME, or by column number.`,
    sourceOrNone: (signal) => `Choose with --map ${signal}=NAME, or ${signal}=${NO_CHANNEL}.`,
    unit: (signal, column) =>
      `--map ${quoted(`${signal}=${column}:UNIT`)} gives the unit: ${unitsOf(signal).join(', ')}.`,
    clock: 'Name the clock with --map time=NAME, or give the time between rows, as in time=100ms.',
  },
  dialog: {
    source: () => 'Choose the right one above.',
    sourceOrNone: () => 'Choose one above, or None.',
    unit: () => 'You can choose its unit above.',
    clock: 'Choose the clock above, or the time between rows.',
  },
  file: {
    source: rename,
    sourceOrNone: rename,
    unit: (signal) =>
      `Put its unit in brackets after its name in the file: ${unitsOf(signal).join(', ')}.`,
    clock: 'Give the file a column of seconds named time_s.',
  },
} satisfies Record<string, Advice>

export type Means = keyof typeof ADVICE
