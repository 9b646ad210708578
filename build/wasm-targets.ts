import { listFiles } from './files.ts'
import type { WasmTarget } from './wasm.ts'

/** The portable engine, as every target builds it. */
export function engineSources(): string[] {
  return listFiles('src-engine', /\.c$/).filter((path) => !path.startsWith('src-engine/wasm/'))
}

export function wasmTargets(): WasmTarget[] {
  return [
    {
      name: 'engine',
      sources: [...engineSources(), 'src-engine/wasm/exports.c'],
      exports: ['adopt', 'render', 'bus', 'set_value', 'values', 'tap'].map(
        (call) => `rs_engine_${call}`,
      ),
    },
  ]
}
