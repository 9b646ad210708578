import { parseDbc, type DbcSignal } from '../../src-core/vehicle/can/dbc.ts'
import { LARGE_LOG_CURE, MAX_LOG_BYTES } from '../../src-core/vehicle/logs/log.ts'
import { readTextFile } from '../files/text-file.ts'
import type { NamedFile } from '../files/uploads.ts'

export interface LogFiles {
  log: NamedFile
  dbc?: NamedFile
}

/** Every error names the file at fault, as the user knows it. */
export function withLogFiles<Result>(
  files: LogFiles,
  read: (text: string, dbc?: DbcSignal[]) => Result,
): Result {
  const dbc = files.dbc && readTextFile(files.dbc, MAX_LOG_BYTES, parseDbc)
  return readTextFile(files.log, MAX_LOG_BYTES, (text) => read(text, dbc), LARGE_LOG_CURE)
}
