import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { UserError } from '../../src-core/errors.ts'
import { errorCode } from '../files/file-errors.ts'

function isHeldByAnother(path: string): boolean {
  try {
    const holder = Number(readFileSync(path, 'utf8'))
    return holder > 0 && holder !== process.pid && process.kill(holder, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

/** Keeps a virtual board to one process, as a serial port would. Returns the function that lets it go. */
export function claimBoard(path: string): () => void {
  if (isHeldByAnother(path))
    throw new UserError(
      `another Revsmith is using this virtual board. Close that one, or delete ${path} if there is none.`,
    )
  writeFileSync(path, `${process.pid}`)
  return () => rmSync(path, { force: true })
}
