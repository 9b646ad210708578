import { UserError } from '../errors.ts'
import { nameKey } from '../table/cells.ts'
import { frameReaderFor } from '../vehicle/can/formats.ts'
import { signalsAt } from '../vehicle/drive.ts'
import type { Means } from '../vehicle/logs/advice.ts'
import type { Log, LogMap } from '../vehicle/logs/log.ts'
import { findNamed, splitSource } from '../vehicle/logs/map.ts'
import { driveOfLog, findTrack, openLog } from '../vehicle/logs/read-log.ts'
import { traceOf, type RpmTrace } from './trace.ts'

export const MAX_TRACE_CSV_BYTES = 64 * 2 ** 20

/** A trace may fall this far short of either end without a word. */
const SLACK_S = 0.25

/** The log's own time at the recording's start: 0 for `time_s`, and any other clock's first stamp. */
function originOf(log: Log, seconds: number): { originS: number; note?: string } {
  const { source, startS } = log.clock()
  const names = log.columns.map((name, column) => ({ name, number: column + 1 }))
  const isOwnClock = findNamed(names, splitSource('time', source).name).some(
    ({ name }) => nameKey(name) === nameKey('time_s'),
  )
  const isInside = startS < seconds
  if (isOwnClock && isInside) return { originS: 0 }
  const moved = `Its first row, at ${startS.toFixed(1)} s, was taken as the recording’s start.`
  if (isOwnClock) return { originS: startS, note: moved }
  const isInDoubt = isInside && Math.abs(startS) > SLACK_S
  const cure = 'To keep its times, give them in seconds under the name time_s.'
  return { originS: startS, note: isInDoubt ? `${moved} ${cure}` : undefined }
}

/** Reads `time_s,rpm`, or any log that holds RPM, as the trace of a recording `seconds` long. */
export function traceFromCsv(
  text: string,
  seconds: number,
  map: LogMap = {},
  means?: Means,
): { trace: RpmTrace; notes: string[] } {
  if (frameReaderFor(text))
    throw new UserError('this is a CAN log. Convert it to a drive CSV first, with its DBC file.')
  const log = openLog(text, { map, means })
  const { drive, notes } = driveOfLog(log, { needs: ['rpm'], map })
  const { originS, note } = originOf(log, seconds)
  const driveStartS = log.clock().startS - originS
  const trace = traceOf(seconds, (timeS) => signalsAt(drive, timeS - driveStartS).rpm ?? 0)
  if (!trace.rpm.some((rpm) => rpm > 0))
    throw new UserError('its RPM is zero for the whole of the recording.')
  if (note) notes.push(note)

  // Rows may go on after the readings have stopped.
  const readingsS = findTrack('rpm', log, map, [])?.timeS ?? [originS]
  const [startS, endS] = [readingsS[0] - originS, readingsS[readingsS.length - 1] - originS]
  if (startS > SLACK_S) trace.unsure.push([0, Math.min(startS, seconds)])
  if (endS < seconds - SLACK_S) trace.unsure.push([Math.max(0, endS), seconds])
  const cover = `It covers ${startS.toFixed(1)} to ${endS.toFixed(1)} s of a recording of ${seconds.toFixed(1)} s; the RPM is held beyond that.`
  return { trace, notes: trace.unsure.length > 0 ? [...notes, cover] : notes }
}
