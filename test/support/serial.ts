import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { startRevsmith } from './cli.ts'
import { scratchFolder } from './files.ts'

/** Two pseudo-terminals joined by socat, for the length of one test. */
export async function serialCable() {
  const folder = scratchFolder()
  const [host, board] = ['host', 'board'].map((name) => join(folder, name))
  const socat = spawn(
    'socat',
    [host, board].map((path) => `pty,raw,echo=0,link=${path}`),
  )
  const unplug = () => void socat.kill()
  onTestFinished(unplug)
  await expect.poll(() => existsSync(host) && existsSync(board)).toBe(true)
  return { host, board, unplug }
}

export async function startEmulator(port, ...flags) {
  const emulator = startRevsmith(['device', 'emulate', '--port', port, ...flags])
  onTestFinished(() => emulator.stop())
  await emulator.printed(/listening/)
  return emulator
}
