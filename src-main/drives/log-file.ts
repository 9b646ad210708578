import { readFileSync, statSync } from 'node:fs'
import { UserError } from '../../src-core/errors.ts'
import { decodeText } from '../../src-core/text.ts'
import { parseDbc, type DbcSignal } from '../../src-core/vehicle/can/dbc.ts'
import { MAX_LOG_BYTES } from '../../src-core/vehicle/logs/log.ts'
import { withFile } from '../files/file-errors.ts'
import type { NamedFile } from '../files/uploads.ts'

export interface LogFiles {
  log: NamedFile
  dbc?: NamedFile
}

function readNamed<Result>({ path, name }: NamedFile, parse: (text: string) => Result): Result {
  return withFile(name, () => {
    if (statSync(path).size > MAX_LOG_BYTES)
      throw new UserError(
        `the file is over the limit of ${MAX_LOG_BYTES / 2 ** 20} MiB. Cut it into trips.`,
      )
    return parse(decodeText(readFileSync(path)))
  })
}

/** Every error names the file at fault, as the user knows it. */
export function withLogFiles<Result>(
  files: LogFiles,
  read: (text: string, dbc?: DbcSignal[]) => Result,
): Result {
  const dbc = files.dbc && readNamed(files.dbc, parseDbc)
  return readNamed(files.log, (text) => read(text, dbc))
}
