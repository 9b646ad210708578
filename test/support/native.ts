import { execFileSync } from 'node:child_process'
import { engineSources } from '../../build/wasm-targets.ts'
import { C_WARNINGS } from '../../build/wasm.ts'
import { bytesOf } from '../../src-core/bytes.ts'
import { signalsAt } from '../../src-core/vehicle/drive.ts'
import { INPUT_NAMES, packSignals } from '../../src-core/vehicle/signals.ts'
import { ROOT, scratchFile } from './files.ts'

let program

/** Renders whole blocks with the engine as GCC builds it, free to use this processor's fused multiply-add. */
export function renderNatively(image, drive, blocks) {
  if (!program) {
    program = scratchFile('native-render')
    const sources = [...engineSources(), 'test/support/native-render.c']
    execFileSync('gcc', ['-O2', '-march=native', ...C_WARNINGS, ...sources, '-lm', '-o', program], {
      cwd: ROOT,
    })
  }
  const records = Array.from({ length: blocks }, (_, block) => {
    const record = new Float32Array(INPUT_NAMES.length)
    packSignals(signalsAt(drive, (128 * (block + 1)) / 44_100), record)
    return bytesOf(record)
  })
  return new Float32Array(
    Uint8Array.from(execFileSync(program, { input: Buffer.concat([image, ...records]) })).buffer,
  )
}
