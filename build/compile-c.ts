import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { listFiles, ROOT } from './files.ts'

export interface Toolchain {
  compiler: string
  compileFlags: readonly string[]
  linkFlags: readonly string[]
}

const CACHE = join(ROOT, 'out/native')

/** Runs the compiler, unless it has seen the same arguments and text. Two processes may race to do so. */
async function cached(
  compiler: string,
  args: readonly string[],
  inputs: readonly string[],
): Promise<string> {
  const hash = createHash('sha256').update([compiler, ...args].join(' '))
  for (const path of inputs) hash.update(readFileSync(join(ROOT, path)))
  const result = join(CACHE, hash.digest('hex').slice(0, 24))
  if (!existsSync(result)) {
    mkdirSync(CACHE, { recursive: true })
    const partial = `${result}.${process.pid}`
    await promisify(execFile)(compiler, [...args, '-o', partial], { cwd: ROOT })
    renameSync(partial, result)
  }
  return result
}

/** Returns each source's object file. */
export async function compileObjects(
  { compiler, compileFlags }: Toolchain,
  sources: readonly string[],
): Promise<string[]> {
  const headers = ['src-engine', 'src-firmware'].flatMap((folder) => listFiles(folder, /\.h$/))
  const objects: string[] = []
  const waiting = sources.entries()
  async function work(): Promise<void> {
    for (const [index, source] of waiting)
      objects[index] = await cached(compiler, [...compileFlags, '-c', source], [source, ...headers])
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return objects
}

/** Returns the program's path. */
export async function buildProgram(
  toolchain: Toolchain,
  sources: readonly string[],
  linkerScript?: string,
): Promise<string> {
  const objects = await compileObjects(toolchain, sources)
  const script = linkerScript ? ['-T', linkerScript] : []
  return cached(
    toolchain.compiler,
    [...objects, ...toolchain.linkFlags, ...script],
    script.slice(1),
  )
}
