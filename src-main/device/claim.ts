import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { errorCode, withFile } from '../files/file-errors.ts'
import { takeWhenFree } from './busy-wait.ts'

/** Whether the file names a process that has ended, or this one. An empty file is still being written. */
function isLeftOver(path: string): boolean {
  try {
    const holder = Number(readFileSync(path, 'utf8'))
    return holder === process.pid || (holder > 0 && !process.kill(holder, 0))
  } catch (error) {
    return errorCode(error) === 'ESRCH'
  }
}

function tryClaim(path: string): boolean {
  if (isLeftOver(path)) rmSync(path, { force: true })
  try {
    writeFileSync(path, `${process.pid}`, { flag: 'wx' })
    return true
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false
    throw error
  }
}

/** Keeps a virtual board to one process, as a serial port would. Returns the function that lets it go. */
export async function claimBoard(path: string): Promise<() => void> {
  await takeWhenFree(
    () => withFile(path, () => tryClaim(path)),
    `another Revsmith is using this virtual board. Close that one, or delete ${path} if there is none.`,
  )
  return () => rmSync(path, { force: true })
}
