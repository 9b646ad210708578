import type { Drive } from './drive.ts'
import { columnsOf } from './rows.ts'
import { INPUTS } from './signals.ts'

export const TIME_COLUMN = 'time_s'

const PIECE_ROWS = 1024

/** Times to a microsecond, and signals to a thousandth of their unit. A day's drive is 60 MB of text. */
export function* driveCsvPieces(drive: Drive): Generator<string> {
  const [{ timeS }, columns] = [drive, columnsOf(drive)]
  yield `${[TIME_COLUMN, ...columns.map(([name]) => INPUTS[name].column)].join(',')}\n`
  for (let first = 0; first < timeS.length; first += PIECE_ROWS) {
    const lines = Array.from(timeS.subarray(first, first + PIECE_ROWS), (seconds, row) => {
      let line = String(Math.round(seconds * 1e6) / 1e6)
      for (const [, values] of columns) line += `,${Math.round(values[first + row] * 1000) / 1000}`
      return line
    })
    yield `${lines.join('\n')}\n`
  }
}

export function formatDriveCsv(drive: Drive): string {
  return [...driveCsvPieces(drive)].join('')
}
