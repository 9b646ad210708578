// Builds this system's installers into out/installers. Arguments go to electron-builder.
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import project from '../../package.json' with { type: 'json' }
import { ROOT, writeIfChanged } from '../files.ts'
import { installerManifest } from './manifest.ts'

const STAGE = 'out/installer'

function runInStage(script: string, args: readonly string[]): void {
  const options = { cwd: join(ROOT, STAGE), stdio: 'inherit' } as const
  const { status } = spawnSync(process.execPath, [script, ...args], options)
  if (status !== 0) process.exit(status ?? 1)
}

const npm = process.env.npm_execpath
if (!npm) throw new Error('Run this as `npm run installers`.')

rmSync(join(ROOT, STAGE), { recursive: true, force: true })
// The lock file holds the dependencies to the versions that were tested.
for (const path of [...project.files, 'LICENSE', 'package-lock.json'])
  cpSync(join(ROOT, path), join(ROOT, STAGE, path), { recursive: true })
writeIfChanged(`${STAGE}/package.json`, JSON.stringify(installerManifest(), null, 2))
runInStage(npm, [
  'install',
  '--ignore-scripts',
  '--include=dev',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
])

const electron = JSON.parse(
  readFileSync(join(ROOT, 'node_modules/electron/package.json'), 'utf8'),
) as { version: string }
runInStage('node_modules/electron-builder/cli.js', [
  '--config',
  join(import.meta.dirname, 'electron-builder.yml'),
  `--config.electronVersion=${electron.version}`,
  '--publish=never',
  ...process.argv.slice(2),
])
