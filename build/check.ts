// The static checks. Name some to run only those: `npm run check -- lint types`.
import { listFiles } from './files.ts'
import { format } from './formatters.ts'
import { run, runTool } from './tools.ts'
import { C_WARNINGS } from './wasm.ts'

const LAYERS = ['src-core', 'src-main', 'src-preload', 'src-renderer']

function portableC(): string[] {
  const files = ['src-engine', 'src-firmware'].flatMap((folder) => listFiles(folder, /\.c$/))
  return files.filter((path) => !/\/(wasm|boards)\//.test(path))
}

const CHECKS: Record<string, () => boolean> = {
  format: () => format('check'),
  lint: () =>
    runTool('eslint/bin/eslint.js', [
      '--max-warnings',
      '0',
      '--cache',
      '--cache-location',
      'out/eslint-cache',
      '.',
    ]),
  types: () =>
    [
      runTool('typescript/bin/tsc', ['-p', 'tsconfig.node.json']),
      runTool('vue-tsc/bin/vue-tsc.js', ['-p', 'tsconfig.web.json']),
    ].every(Boolean),
  layers: () =>
    runTool('dependency-cruiser/bin/dependency-cruise.mjs', [
      '--config',
      'build/layers.json',
      ...LAYERS,
    ]),
  c: () => run('gcc', ['-std=c11', '-Wpedantic', ...C_WARNINGS, '-fsyntax-only', ...portableC()]),
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)
const failed = chosen.filter((name) => !CHECKS[name]())
console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : `Passed: ${chosen.join(', ')}`)
process.exit(failed.length > 0 ? 1 : 0)
