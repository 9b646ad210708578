import { EngineHost } from '../engine/host.ts'
import type { DriveStep } from '../link/test-drive.ts'
import type { Program } from '../patch/compile.ts'
import { LOG_CURSOR_ADDRESS, WORK_KINDS } from './metered-engine.ts'

const PAGE_BYTES = 65_536

/** Renders a drive on the metered engine, and yields each block's work: step after step, kind after kind. The array is reused. */
export function* workByBlock(
  metered: WebAssembly.Module,
  { image, steps }: Program,
  drive: readonly DriveStep[],
): Generator<Uint32Array> {
  const host = new EngineHost(metered)
  const engine = host.load(image)
  const { memory } = host.exports
  const length = WORK_KINDS.length * steps.length
  const logAddress = PAGE_BYTES * memory.grow(Math.ceil((4 * length) / PAGE_BYTES))
  const words = new Uint32Array(memory.buffer)
  const work = new Uint32Array(memory.buffer, logAddress, length)
  for (const { signals, blocks } of drive) {
    for (let block = 0; block < blocks; block++) {
      words[LOG_CURSOR_ADDRESS / 4] = logAddress
      engine.render(signals)
      if (words[LOG_CURSOR_ADDRESS / 4] !== logAddress + work.byteLength)
        throw new Error('The meter expects the engine to call one kernel for each step.')
      yield work
    }
  }
}
