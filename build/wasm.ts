import type { Tree } from '@yowasp/clang'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { ROOT, writeIfChanged } from './files.ts'
import { hoistConstants } from './hoist-constants.ts'

export interface WasmTarget {
  /** Written to out/wasm/NAME.wasm. */
  name: string
  sources: string[]
  /** Functions to export, beside those that the source marks. */
  exports: string[]
}

export const C_WARNINGS = ['-Wall', '-Wextra', '-Wshadow', '-Wdouble-promotion', '-Werror']

const COMPILE_FLAGS = [
  '-std=c11',
  '-O3',
  '-msimd128',
  '-mbulk-memory',
  '-mnontrapping-fptoint',
  '-ffp-contract=off',
  // Or a short loop becomes memory.fill, which V8 runs as a call.
  '-fno-builtin',
  ...C_WARNINGS,
]
const LINK_FLAGS = [
  '-nostdlib',
  '-Wl,--no-entry,--strip-debug,--stack-first,-z,stack-size=131072,--export=__heap_base',
]
const CACHE = 'out/objects'

/** A file and every project header that it includes. Paths become absolute: the compiler's file system has no "..". */
function withIncludes(path: string, found = new Map<string, string>()): Map<string, string> {
  if (found.has(path)) return found
  found.set(path, '')
  const text = readFileSync(join(ROOT, path), 'utf8').replace(
    /^#include "(.+)"/gm,
    (_, name: string) => {
      const included = posix.join(posix.dirname(path), name)
      withIncludes(included, found)
      return `#include "/${included}"`
    },
  )
  found.set(path, text)
  return found
}

function asTree(files: ReadonlyMap<string, string | Uint8Array>): Tree {
  const tree: Tree = {}
  for (const [path, content] of files) {
    const parts = path.split('/')
    const folder = parts.slice(0, -1).reduce((parent, name) => (parent[name] ??= {}) as Tree, tree)
    folder[parts[parts.length - 1]] = content
  }
  return tree
}

/** Runs the compiler, unless the same arguments and files have been through it before. */
async function clang(
  args: string[],
  files: ReadonlyMap<string, string | Uint8Array>,
): Promise<Uint8Array> {
  const hash = createHash('sha256').update(args.join(' '))
  for (const content of files.values()) hash.update(content)
  const cached = `${CACHE}/${hash.digest('hex').slice(0, 24)}`
  if (!existsSync(join(ROOT, cached))) {
    const { commands, runLLVM } = await import('@yowasp/clang')
    const options = { decodeASCII: false, fetchProgress: () => undefined }
    // Loads the compiler quietly; its first command would print its progress.
    await runLLVM(undefined, {}, options)
    const result = await Promise.resolve(
      commands.clang([...args, '-o', 'result'], asTree(files), options),
    ).catch(() => undefined)
    if (!result) throw new Error(`The C compiler failed on ${args[args.length - 1]}.`)
    writeIfChanged(cached, result.result as Uint8Array)
  }
  return readFileSync(join(ROOT, cached))
}

export async function buildWasm({ name, sources, exports }: WasmTarget): Promise<void> {
  const objects = new Map<string, Uint8Array>()
  for (const source of sources) {
    objects.set(`${source}.o`, await clang([...COMPILE_FLAGS, '-c', source], withIncludes(source)))
  }
  const exported = exports.map((symbol) => `-Wl,--export=${symbol}`)
  writeIfChanged(
    `out/wasm/${name}.wasm`,
    hoistConstants(await clang([...LINK_FLAGS, ...exported, ...objects.keys()], objects)),
  )
}
