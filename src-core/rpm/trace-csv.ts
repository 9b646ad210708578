import { UserError } from '../errors.ts'
import { numberColumn } from '../table/numbers.ts'
import { findColumn, readTable } from '../table/table.ts'
import { driveDurationS, signalsAt } from '../vehicle/drive.ts'
import { readLog, type LogOptions } from '../vehicle/logs/read-log.ts'
import { traceOf, type RpmTrace } from './trace.ts'

export const MAX_TRACE_CSV_BYTES = 64 * 2 ** 20

/** A trace may fall this far short of either end without a word. */
const SLACK_S = 0.25

/** A log's clock starts with the recording, but `time_s` counts from the recording's start. */
function firstTimeS(text: string, seconds: number): number {
  const table = readTable(text, (head, column) => column === findColumn(head, 'time_s'))
  const column = findColumn(table, 'time_s')
  const first = column < 0 ? undefined : numberColumn(table, column).values.find(Number.isFinite)
  return first !== undefined && first < seconds ? first : 0
}

/** Reads `time_s,rpm`, or any log that holds RPM, as the trace of a recording `seconds` long. */
export function traceFromCsv(
  text: string,
  seconds: number,
  map?: LogOptions['map'],
): { trace: RpmTrace; notes: string[] } {
  const { drive, notes } = readLog(text, { needs: ['rpm'], map })
  const startS = firstTimeS(text, seconds)
  const endS = startS + driveDurationS(drive)
  const trace = traceOf(seconds, (timeS) => signalsAt(drive, timeS - startS).rpm ?? 0)
  if (!trace.rpm.some((rpm) => rpm > 0))
    throw new UserError('its RPM is zero for the whole of the recording.')
  if (startS > SLACK_S) trace.unsure.push([0, startS])
  if (endS < seconds - SLACK_S) trace.unsure.push([Math.max(0, endS), seconds])
  const cover = `It covers ${startS.toFixed(1)} to ${endS.toFixed(1)} s of a recording of ${seconds.toFixed(1)} s; the RPM is held beyond that.`
  return { trace, notes: trace.unsure.length > 0 ? [...notes, cover] : notes }
}
