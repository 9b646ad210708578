// A copy of the WebAssembly engine that counts its own work. What a node costs depends on the
// branches that it takes: a filter that is swept, a partial that is silent. Counting them here means
// that no estimate has to know what is inside a node.
import { bytesOf } from '../bytes.ts'
import { VECTOR, WasmReader, within } from './wasm-reader.ts'
import { rewriteFunctions, rewriteSections } from './wasm-rewrite.ts'

/** Counted apart, because the board's compiler makes more of some than of others. They fill one vector. */
export const WORK_KINDS = ['vectorFloat', 'vectorOther', 'float', 'other'] as const

/** At the foot of the engine's stack, which it never reaches: the counts, then where to log them next. */
const WORK_ADDRESS = 0
export const LOG_CURSOR_ADDRESS = 16

const [EXPORT_SECTION, CODE_SECTION] = [7, 10]
const [CALL_INDIRECT, CONSTANT] = [0x11, 0x41]
const [LOAD, STORE, ADD] = [[0x28, 2, 0], [0x36, 2, 0], [0x6a]]
const [LOAD_VECTOR, STORE_VECTOR, ADD_VECTORS] = [
  [0xfd, 0, 4, 0],
  [0xfd, 11, 4, 0],
  [0xfd, 0xae, 1],
]

/** An instruction's kind, and roughly how many of a Cortex-M7's stand for it. There a vector is four scalars. */
function workOf(code: number): [kind: number, weight: number] {
  if (code >= VECTOR) {
    const vector = code - VECTOR
    if (within(vector, [224, 255])) return [0, 4]
    if (within(vector, [12, 34])) return [1, 0] // constants, and moves between lanes
    if (within(vector, [7, 10], [84, 93])) return [1, 1] // one lane to or from memory
    return [1, within(vector, [35, 76]) ? 16 : 4] // a comparison makes its mask through the flags
  }
  if (within(code, [0x5b, 0x66])) return [2, 3] // so does a scalar one
  if (within(code, [0x8b, 0xa6], [0xb2, 0xbb])) return [2, 1]
  if (within(code, [0xfc0a, 0xfc0b])) return [3, 150] // a copy or a fill, usually of one block
  const isFree = within(code, [0x01, 0x03], [0x0b, 0x0b], [0x1a, 0x1a], [0x20, 0x24], [0x41, 0x44])
  return [3, isFree ? 0 : 1] // labels, locals and constants live in registers
}

function vectorOf(counts: readonly number[]): number[] {
  return [0xfd, 12, ...bytesOf(Uint32Array.from(counts))]
}

const NO_WORK = WORK_KINDS.map(() => 0)
const READ_WORK = [CONSTANT, WORK_ADDRESS, ...LOAD_VECTOR]
const READ_CURSOR = [CONSTANT, LOG_CURSOR_ADDRESS, ...LOAD]
const RESET_WORK = [CONSTANT, WORK_ADDRESS, ...vectorOf(NO_WORK), ...STORE_VECTOR]
const LOG_WORK = [
  ...[...READ_CURSOR, ...READ_WORK, ...STORE_VECTOR],
  ...[CONSTANT, LOG_CURSOR_ADDRESS, ...READ_CURSOR, CONSTANT, 16, ...ADD, ...STORE],
]

/** Adds each straight run's work to the counts just before the run ends. */
function meterFunction(body: Uint8Array, logsCalls: boolean): number[] {
  const reader = new WasmReader(body)
  reader.skipNumbers(2 * reader.number())
  const metered = [...body.subarray(0, reader.offset)]
  for (const run = [...NO_WORK]; !reader.isAtEnd;) {
    const start = reader.offset
    const code = reader.instruction()
    const [kind, weight] = workOf(code)
    run[kind] += weight
    if (within(code, [0x03, 0x05], [0x0b, 0x11]) && run.some(Boolean)) {
      metered.push(
        CONSTANT,
        WORK_ADDRESS,
        ...READ_WORK,
        ...vectorOf(run),
        ...ADD_VECTORS,
        ...STORE_VECTOR,
      )
      run.fill(0)
    }
    const [before, after] = logsCalls && code === CALL_INDIRECT ? [RESET_WORK, LOG_WORK] : [[], []]
    metered.push(...before, ...body.subarray(start, reader.offset), ...after)
  }
  return metered
}

function findExport(section: Uint8Array, wanted: string): number {
  const reader = new WasmReader(section)
  const indices = Array.from({ length: reader.number() }, () => {
    const name = new TextDecoder().decode(reader.sized())
    reader.number()
    return [name, reader.number()] as const
  })
  return new Map(indices).get(wanted) as number
}

/** It sounds the same, and logs the work of each call to a node's kernel. */
export function meterEngine(engine: Uint8Array): Uint8Array<ArrayBuffer> {
  let renderIndex = -1
  return rewriteSections(engine, (id, section) => {
    if (id === EXPORT_SECTION) renderIndex = findExport(section, 'rs_engine_render')
    if (id !== CODE_SECTION) return section
    return rewriteFunctions(section, (body, index) => meterFunction(body, index === renderIndex))
  })
}
