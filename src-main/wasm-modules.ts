import { readFileSync } from 'node:fs'
import { packagePath } from './paths.ts'

const modules = new Map<string, WebAssembly.Module>()

/** A module that the build compiled from C. */
export function wasmModule(name: string): WebAssembly.Module {
  const module =
    modules.get(name) ??
    new WebAssembly.Module(readFileSync(packagePath('out', 'wasm', `${name}.wasm`)))
  modules.set(name, module)
  return module
}

export function engineModule(): WebAssembly.Module {
  return wasmModule('engine')
}
