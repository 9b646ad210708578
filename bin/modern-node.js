// Plain JavaScript, since it runs on whatever Node the user has.
import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @returns {string} The Node that the `node` package installed. */
export function bundledNode() {
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
  return join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node')
}

/**
 * Runs a module in this process, or under the bundled Node where this one is too old.
 * @param {URL} module
 * @param {number} oldestMajor
 * @returns {Promise<void>}
 */
export async function runUnderModernNode(module, oldestMajor) {
  if (Number.parseInt(process.versions.node) >= oldestMajor) {
    await import(module.href)
    return
  }
  // The channel closes if this process is killed outright, which tells the child to stop too.
  const child = spawn(bundledNode(), [fileURLToPath(module), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  })
  process.on('SIGINT', () => child.kill('SIGINT'))
  process.on('SIGTERM', () => child.kill('SIGTERM'))
  child.on('exit', (code, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : code
  })
  child.on('error', (error) => {
    console.error(
      `Revsmith needs Node ${oldestMajor} or newer and could not start its own copy (${error.message}). Reinstall it, or update Node.`,
    )
    process.exitCode = 1
  })
}
