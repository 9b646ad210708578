import { readFileSync, statSync } from 'node:fs'
import { UserError } from '../../src-core/errors.ts'
import { decodeText } from '../../src-core/text.ts'
import { withFile } from './file-errors.ts'

/** Reads and parses a text file. Every error names it. */
export function readTextFile<Result>(
  path: string,
  maxBytes: number,
  parse: (text: string) => Result,
): Result {
  return withFile(path, () => {
    if (statSync(path).size > maxBytes)
      throw new UserError(`the file is over the limit of ${maxBytes / 2 ** 20} MiB.`)
    return parse(decodeText(readFileSync(path)))
  })
}
