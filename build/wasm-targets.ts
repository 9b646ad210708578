import { listFiles } from './files.ts'
import type { WasmTarget } from './wasm.ts'

/** The portable engine, as every target builds it. */
export function engineSources(): string[] {
  return listFiles('src-engine', /\.c$/).filter((path) => !path.startsWith('src-engine/wasm/'))
}

/** The portable link, store and player. */
export function firmwareSources(): string[] {
  return listFiles('src-firmware', /^src-firmware\/[^/]+\.c$/)
}

export function wasmTargets(): WasmTarget[] {
  return [
    {
      name: 'engine',
      sources: [...engineSources(), 'src-engine/wasm/exports.c'],
      exports: ['adopt', 'render', 'bus', 'set_value', 'event', 'values', 'tap'].map(
        (call) => `rs_engine_${call}`,
      ),
    },
    {
      name: 'virtual-board',
      sources: [...engineSources(), ...firmwareSources(), 'src-firmware/boards/virtual/board.c'],
      exports: [
        'rs_device_poll',
        'rs_player_audio',
        'rs_inputs_can',
        'rs_inputs_potentiometer',
        'rs_switches_pins',
      ],
    },
  ]
}
