import type { Drive } from './drive.ts'
import { columnsOf } from './rows.ts'
import { INPUTS } from './signals.ts'

export const TIME_COLUMN = 'time_s'

/** Times to a microsecond, and signals to a thousandth of their unit. */
export function formatDriveCsv(drive: Drive): string {
  const columns = columnsOf(drive)
  const lines = [[TIME_COLUMN, ...columns.map(([name]) => INPUTS[name].column)].join(',')]
  drive.timeS.forEach((seconds, row) => {
    let line = String(Math.round(seconds * 1e6) / 1e6)
    for (const [, values] of columns) line += `,${Math.round(values[row] * 1000) / 1000}`
    lines.push(line)
  })
  return `${lines.join('\n')}\n`
}
