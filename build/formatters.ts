import { listFiles } from './files.ts'
import { runTool } from './tools.ts'

function handWrittenC(): string[] {
  const files = ['src-engine', 'src-firmware', 'test'].flatMap((folder) =>
    listFiles(folder, /\.(c|h|cpp)$/),
  )
  return files.filter((path) => !path.includes('/generated/'))
}

export function format(mode: 'check' | 'write'): boolean {
  const prettier = [
    `--${mode}`,
    '--log-level',
    'warn',
    '--cache',
    '--cache-location',
    'out/prettier-cache',
    '.',
  ]
  const clangFormat = mode === 'check' ? ['--dry-run', '--Werror'] : ['-i']
  return [
    runTool('prettier/bin/prettier.cjs', prettier),
    runTool('@wasm-fmt/clang-format/clang-format-cli.cjs', [...clangFormat, ...handWrittenC()]),
  ].every(Boolean)
}

if (import.meta.main) process.exit(format('write') ? 0 : 1)
