import { readFileSync, statSync } from 'node:fs'
import { decodeText, requireSize } from '../../src-core/text.ts'
import { withFile } from './file-errors.ts'
import type { NamedFile } from './uploads.ts'

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Reads and parses a whole file. Every error names it, as the user knows it. */
export function readSmallFile<Result>(
  file: string | NamedFile,
  maxBytes: number,
  parse: (bytes: Uint8Array) => Result,
  cureForSize?: string,
): Result {
  const { path, name } = typeof file === 'string' ? { path: file, name: file } : file
  return withFile(name, () => {
    requireSize(statSync(path).size, maxBytes, cureForSize)
    return parse(readFileSync(path))
  })
}

export function readTextFile<Result>(
  file: string | NamedFile,
  maxBytes: number,
  parse: (text: string) => Result,
  cureForSize?: string,
): Result {
  return readSmallFile(file, maxBytes, (bytes) => parse(decodeText(bytes)), cureForSize)
}
