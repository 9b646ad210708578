import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT } from './files.ts'

const OWN_COMMAND = [process.execPath, join(ROOT, 'bin/revsmith.js')]

/** Starts the built command. `finished` resolves with its exit code and output. */
export function startRevsmith(args, env = {}, { command = OWN_COMMAND, cwd = undefined } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    env: { ...process.env, ...env },
  })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
  const finished = once(child, 'close').then(([code]) => ({ code, ...output }))

  async function printed(pattern) {
    while (!pattern.test(output.stdout + output.stderr)) {
      const ended = await Promise.race([
        finished,
        new Promise((resolve) => setTimeout(resolve, 20)),
      ])
      if (ended && !pattern.test(output.stdout + output.stderr))
        throw new Error(`It ended with: ${ended.stderr}`)
    }
    return pattern.exec(output.stdout + output.stderr)
  }

  function stop(signal = 'SIGTERM') {
    child.kill(signal)
    return finished
  }

  return { finished, printed, stop }
}

export function revsmith(...args) {
  return startRevsmith(args).finished
}

/** Runs a command that must succeed, and returns its JSON. */
export async function revsmithJson(...args) {
  const { code, stdout, stderr } = await revsmith(...args, '--json')
  expect(code, stderr).toBe(0)
  return JSON.parse(stdout)
}

/** Runs a command that must fail with one line and no stack trace, and returns the line. */
export async function revsmithError(...args) {
  const { code, stdout, stderr } = await revsmith(...args)
  expect({ failed: code > 0, stdout }).toEqual({ failed: true, stdout: '' })
  expect(stderr.trim().split('\n')).toHaveLength(1)
  return stderr
}
