import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { accessSync, existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { withFile } from '../../../files/file-errors.ts'
import { packagePath } from '../../../paths.ts'
import { startBrowserHost } from '../../browser/server.ts'
import { untilStopped, type Action } from '../action.ts'

interface Options {
  browser?: boolean
  port?: number
  launch: boolean
  json?: boolean
}

const DOWNLOAD_TIMEOUT_MS = 300_000

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Electron's package downloads its binary on first use, and notes its place in path.txt. */
function findElectron(): string | undefined {
  const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'))
  const note = join(folder, 'path.txt')
  if (!existsSync(note)) {
    if (process.stderr.isTTY)
      console.error('Downloading Electron, once. To do without it, open with --browser.')
    spawnSync(process.execPath, [join(folder, 'install.js')], {
      stdio: 'ignore',
      timeout: DOWNLOAD_TIMEOUT_MS,
    })
  }
  const binary = existsSync(note) ? join(folder, 'dist', readFileSync(note, 'utf8')) : undefined
  return binary && existsSync(binary) ? binary : undefined
}

/** Returns why Electron did not run, or nothing once it has run and closed. */
async function runElectron(files: string[], signal: AbortSignal): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display'
  const binary = findElectron()
  if (!binary) return 'Electron could not be downloaded'
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const [code] = await once(
    spawn(binary, [packagePath(), ...files], { stdio: 'inherit', env, signal }),
    'exit',
  ).catch(() => [])
  return code === 0 || signal.aborted ? undefined : 'Electron stopped with an error'
}

function launchBrowser(address: string): void {
  const openers: Record<string, string[]> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  }
  const [program, ...args] = openers[process.platform] ?? ['xdg-open']
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started. Open the address yourself.'))
    .unref()
}

export const open: Action<Options> = async ({ args, options, workstation, task }) => {
  const files = args.map((path) => resolve(path))
  for (const path of args) withFile(path, () => accessSync(path))
  if (!options.browser && options.launch && options.port === undefined) {
    const obstacle = await runElectron(files, task.signal)
    if (!obstacle) return undefined
    console.error(`${obstacle}, so Revsmith opens in the browser instead.`)
  }
  workstation.openInWindow(files)
  const url = await startBrowserHost(workstation, options.port ?? 0)
  console.log(options.json ? JSON.stringify({ url }) : `Revsmith is at ${url}`)
  if (options.launch && hasDisplay()) launchBrowser(url)
  await untilStopped(task)
  return undefined
}
