import { readFileSync } from 'node:fs'
import { meterEngine } from '../../src-core/board/metered-engine.ts'
import { packagePath } from '../paths.ts'

let metered: WebAssembly.Module | undefined

export function meteredModule(): WebAssembly.Module {
  return (metered ??= new WebAssembly.Module(
    meterEngine(readFileSync(packagePath('out', 'wasm', 'engine.wasm'))),
  ))
}
