import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { expect, it } from 'vitest'
import { claimBoard } from '../../../src-main/device/claim.ts'
import { scratchFile } from '../../support/files.ts'

it('refuses a virtual board that a living process holds, and takes one that a dead process left', () => {
  expect(() => claimBoard(scratchFile('holder', `${process.ppid}`))).toThrow(/another Revsmith/)
  const left = scratchFile('holder', `${spawnSync(process.execPath, ['-v']).pid}`)
  claimBoard(left)()
  expect(existsSync(left)).toBe(false)
})
