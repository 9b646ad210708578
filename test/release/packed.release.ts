// Packs the app round a stand-in for Electron's binary, and runs what was packed under Node.
import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { startRevsmith } from '../support/cli.ts'
import { ROOT, scratchFolder } from '../support/files.ts'

/** Electron's binary has this before its fuses' version, their count, and a digit for each. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX'

it.runIf(process.platform === 'linux')(
  'the packed app reaches its native modules, workers and WebAssembly',
  { timeout: 900_000 },
  async () => {
    const [electron, output, folder] = [scratchFolder(), scratchFolder(), scratchFolder()]
    mkdirSync(join(electron, 'resources'))
    writeFileSync(join(electron, 'electron'), `${FUSE_MARK}\x01\x08${'1'.repeat(8)}`)
    const settings = { electronDist: electron, 'directories.output': output }
    const flags = Object.entries(settings).map(([name, value]) => `--config.${name}=${value}`)
    await promisify(execFile)(process.execPath, ['build/installer/pack.ts', '--dir', ...flags], {
      cwd: ROOT,
    })

    expect(readFileSync(join(output, 'linux-unpacked/revsmith'), 'latin1').slice(-8)).toBe(
      '01001110',
    )

    // Away from the checkout, whose node_modules could otherwise stand in for what is missing.
    const app = join(output, 'linux-unpacked/resources/app')
    const modules = ['electron', 'node', 'electron-builder', 'serialport']
    expect(modules.filter((name) => existsSync(join(app, 'node_modules', name)))).toEqual([
      'serialport',
    ])
    const command = [process.execPath, join(app, 'out/main/cli.js')]
    for (const line of [
      'demo -o demo.flac',
      'model orders demo.flac --cylinders 4 -o engine.revpatch',
      'spectrogram demo.flac -o demo.png',
      'library add engine.revpatch',
      'export engine.revpatch --target arduino --out sketch',
    ]) {
      const { code, stderr } = await startRevsmith(line.split(' '), {}, { command, cwd: folder })
        .finished
      expect(code, `${line}: ${stderr}`).toBe(0)
    }
    const load = "await import('serialport')"
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', load], { cwd: app })
  },
)
