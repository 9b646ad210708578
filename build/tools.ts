import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from './files.ts'

/** Runs a program from the project's root, and says whether it succeeded. */
export function run(program: string, args: readonly string[]): boolean {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit' }).status === 0
}

/** Runs a script in node_modules under this Node, with no shell. */
export function runTool(script: string, args: readonly string[]): boolean {
  return run(process.execPath, [join(ROOT, 'node_modules', script), ...args])
}
