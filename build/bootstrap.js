// Installs and builds whatever is missing, then runs the given script: this makes `npm start` and
// `npm test` work on a fresh clone. Plain JavaScript, since it starts on the user's own Node.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bundledNode, runUnderModernNode } from '../bin/modern-node.js'

const root = new URL('..', import.meta.url)
const stamp = new URL('node_modules/.revsmith-lock', root)

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, args) {
  const { status } = spawnSync(program, args, { cwd: fileURLToPath(root), stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

const lock = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex')
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  console.error('Installing and building. This takes a minute or two, once.')
  const install = [
    'install',
    '--no-save',
    '--include=dev',
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
  ]
  const npm = process.env.npm_execpath
  // On Windows a running node.exe cannot be replaced, which rules out `npm ci`.
  if (npm) run(process.execPath, [npm, ...install])
  else run('npm', install)
  writeFileSync(stamp, lock)
}
run(bundledNode(), ['build/build.ts'])

const [script] = process.argv.splice(2, 1)
await runUnderModernNode(new URL(script, root), 24)
