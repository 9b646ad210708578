import { EngineHost } from '../engine/host.ts'
import type { Program } from '../patch/compile.ts'
import { readImage, writeImage } from '../patch/image.ts'
import type { Step } from '../patch/schedule.ts'

export interface ArenaUse {
  total: number
  /** For each step. The rest is buffers, which steps share. */
  steps: number[]
}

/** Where the first section starts in an image, and where a plan keeps its count of operations. */
const FIRST_SECTION = 24
const OPERATION_COUNT = 4
const PAGE_BYTES = 65_536

export function recordBytes({ inputBuffers, outputs, paramSlots, operation }: Step): number {
  return (
    4 * (9 + inputBuffers.length + outputs.length + paramSlots.length + operation.options.length)
  )
}

/**
 * Asks the engine's own loader, which lays memory out alike in WebAssembly and on the board.
 * Each step is measured alone, by making its record the only one. Beyond the loader's limit the answer is infinite.
 */
export function measureArena(module: WebAssembly.Module, { image, steps }: Program): ArenaUse {
  const sections = readImage(image)
  const [plan, records] = ['PLAN', 'OPER'].map((tag) => sections.get(tag) as Uint8Array)
  const probe = writeImage(new Map([['PLAN', plan], ['OPER', records], ...sections]))

  const { exports } = new EngineHost(module)
  const start = Math.ceil((exports.__heap_base.value as number) / 16) * 16
  exports.memory.grow(Math.ceil(probe.length / PAGE_BYTES) + 1)
  const memory = new Uint8Array(exports.memory.buffer, start)
  memory.set(probe)

  function measure(operationCount: number): number {
    new DataView(exports.memory.buffer, start).setUint32(
      FIRST_SECTION + OPERATION_COUNT,
      operationCount,
      true,
    )
    const bytes = exports.rs_measure(start, probe.length)
    return bytes < 0 ? Infinity : bytes
  }

  const [total, shared] = [measure(steps.length), measure(0)]
  let offset = 0
  const sizes = steps.map((step) => {
    memory.set(
      records.subarray(offset, (offset += recordBytes(step))),
      FIRST_SECTION + plan.length + 8,
    )
    return measure(1) - shared
  })
  return { total, steps: sizes }
}
