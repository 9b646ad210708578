// Installs the package as a user would, in an empty folder. The git install takes the last commit.
import { execFile } from 'node:child_process'
import { existsSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { startRevsmith } from '../support/cli.ts'
import { ROOT, scratchFolder } from '../support/files.ts'
import { serialCable } from '../support/serial.ts'
import { launchWindow, recordOutput } from '../support/window.ts'
import { rmsDb } from '../support/sound.ts'

const OWN_BIN = join(ROOT, 'node_modules')

/** With this Node first on the PATH, and nothing of the checkout's. */
function environmentOf(node) {
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(OWN_BIN))
  return { PATH: [dirname(node), ...folders].join(delimiter) }
}

async function npm(node, cwd, ...args) {
  const env = { ...process.env, ...environmentOf(node) }
  const flags = ['--no-audit', '--no-fund', '--loglevel=error']
  return (
    await promisify(execFile)(node, [process.env.npm_execpath, ...args, ...flags], { cwd, env })
  ).stdout
}

async function installInto(node, source) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'package.json'), '{}')
  await npm(node, folder, 'install', source)
  return folder
}

const nodes = {}
const sources = { git: `git+${pathToFileURL(ROOT).href}` }

beforeAll(async () => {
  for (const major of [20, 24]) {
    const folder = await installInto(process.execPath, `node@${major}`)
    nodes[major] = join(folder, 'node_modules/node/bin/node')
  }
  const folder = scratchFolder()
  const printed = await npm(process.execPath, ROOT, 'pack', '--pack-destination', folder)
  sources.tarball = join(folder, printed.trim().split('\n').at(-1))
})

describe.each([
  ['tarball', 20],
  ['tarball', 24],
  ['git', 20],
  ['git', 24],
])('installed from %s on Node %i', (source, major) => {
  let folder
  beforeAll(async () => void (folder = await installInto(nodes[major], sources[source])))

  function start(...args) {
    const command = [join(folder, 'node_modules/.bin/revsmith')]
    const started = startRevsmith(args, environmentOf(nodes[major]), { command, cwd: folder })
    onTestFinished(() => started.stop())
    return started
  }

  async function json(...args) {
    const { code, stdout, stderr } = await start(...args, '--json').finished
    expect(code, stderr).toBe(0)
    return JSON.parse(stdout)
  }

  it('models, renders, keeps, exports and pushes an engine', async () => {
    expect((await start('--help').finished).stdout).toContain('Usage: revsmith')
    await json('demo', '-o', 'run-up.flac')
    await json('model', 'orders', 'run-up.flac', '--cylinders', '4', '-o', 'engine.revpatch')
    const { peak } = await json(
      'render',
      'engine.revpatch',
      '--set',
      'rpm=3000',
      '-o',
      'engine.m4a',
    )
    expect(peak).toBeGreaterThan(0.02)
    await json('spectrogram', 'run-up.flac', '-o', 'run-up.png')
    await json('library', 'add', 'engine.revpatch', '--name', `${source} ${major}`)
    await json('export', 'engine.revpatch', '--target', 'arduino', '--out', 'sketch')
    expect(['run-up.png', 'sketch'].map((name) => existsSync(join(folder, name)))).toEqual([
      true,
      true,
    ])

    const cable = await serialCable()
    await start('device', 'emulate', '--port', cable.board).printed(/listening/)
    await json('device', 'push', 'engine.revpatch', '--port', cable.host)
    const { crc } = await json('compile', 'engine.revpatch', '-o', 'engine.bin')
    expect((await json('device', 'status', '--port', cable.host)).patch.crc).toBe(crc)
  })

  it('opens the workstation, which plays', async () => {
    const [address] = await start('open', '--no-launch').printed(/http:\S+/)
    const { browser, page, errors } = await launchWindow(address)
    onTestFinished(() => browser.close())
    expect(rmsDb(await recordOutput(page, 0.5))).toBeGreaterThan(-60)
    expect(errors).toEqual([])
  })
})
