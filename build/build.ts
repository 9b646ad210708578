// Builds whatever is out of date. `--engine` stops after the WebAssembly.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { listFiles, ROOT, writeIfChanged } from './files.ts'
import { generateSources } from './generate/sources.ts'
import { wasmTargets } from './wasm-targets.ts'
import { buildWasm } from './wasm.ts'

const STAMP = 'out/bundle-stamp'
const BUNDLED_FOLDERS = ['src-core', 'src-main', 'src-preload', 'src-renderer']

function bundleFingerprint(): string {
  const hash = createHash('sha256')
  const sources = BUNDLED_FOLDERS.flatMap((folder) => listFiles(folder, /\.\w+$/))
  for (const path of [
    'package.json',
    'electron.vite.config.ts',
    'out/wasm/engine.wasm',
    ...sources,
  ]) {
    hash.update(path).update(readFileSync(join(ROOT, path)))
  }
  return hash.digest('hex')
}

async function bundle(): Promise<void> {
  const fingerprint = bundleFingerprint()
  if (existsSync(join(ROOT, STAMP)) && readFileSync(join(ROOT, STAMP), 'utf8') === fingerprint)
    return
  writeIfChanged(STAMP, '')
  const { build } = await import('electron-vite')
  await build({ root: ROOT, logLevel: 'warn' })
  writeIfChanged(STAMP, fingerprint)
}

await generateSources()
for (const target of wasmTargets()) await buildWasm(target)
if (!process.argv.includes('--engine')) await bundle()
