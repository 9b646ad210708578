import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { expect, it } from 'vitest'
import { claimBoard } from '../../../src-main/device/claim.ts'
import { scratchFile } from '../../support/files.ts'

it('refuses a virtual board that a living process holds, and takes one that a dead process left', async () => {
  const held = scratchFile('holder', `${process.ppid}`)
  await expect(claimBoard(held)).rejects.toThrow(/another Revsmith/)
  const left = scratchFile('holder', `${spawnSync(process.execPath, ['-v']).pid}`)
  const release = await claimBoard(left)
  release()
  expect(existsSync(left)).toBe(false)
})

it('waits for a window that holds the board only to ask for its status', async () => {
  const path = scratchFile('holder', `${process.ppid}`)
  const claiming = claimBoard(path)
  expect(readFileSync(path, 'utf8')).toBe(`${process.ppid}`)
  rmSync(path)
  await claiming
  expect(readFileSync(path, 'utf8')).toBe(`${process.pid}`)
})
