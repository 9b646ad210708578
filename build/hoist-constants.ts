// Clang writes a constant where it is used, and V8 builds a float or vector constant afresh each time
// that it passes one, in up to five instructions. Held in a local, it stays in a register.
import { encodeNumber, VECTOR, WasmReader, within } from '../src-core/board/wasm-reader.ts'
import { rewriteFunctions, rewriteSections } from '../src-core/board/wasm-rewrite.ts'

const [TYPE_SECTION, FUNCTION_SECTION, CODE_SECTION] = [1, 3, 10]
const [BLOCK, LOOP, IF, END, GET_LOCAL, SET_LOCAL] = [0x02, 0x03, 0x04, 0x0b, 0x20, 0x21]

/** f32.const and v128.const, and the type of each. */
const CONSTANT_TYPES = new Map([
  [0x43, 0x7d],
  [VECTOR + 12, 0x7b],
])

interface Loop {
  /** Runs just before it. */
  setUp: number[]
  locals: Map<string, number>
}

/** Moves each constant to just before the innermost loop that holds it. */
function hoistFunction(body: Uint8Array, paramCount: number): number[] {
  const reader = new WasmReader(body)
  const declared = Array.from({ length: reader.number() }, () => [reader.number(), reader.number()])
  let nextLocal = declared.reduce((sum, [count]) => sum + count, paramCount)
  const pieces: number[][] = []
  const enclosing: (Loop | undefined)[] = []
  while (!reader.isAtEnd) {
    const start = reader.offset
    const code = reader.instruction()
    const bytes = [...body.subarray(start, reader.offset)]
    const [loop, type] = [enclosing.at(-1), CONSTANT_TYPES.get(code)]
    if (loop && type) {
      const local = loop.locals.get(bytes.join()) ?? nextLocal
      if (local === nextLocal) {
        declared.push([1, type])
        loop.locals.set(bytes.join(), nextLocal++)
        loop.setUp.push(...bytes, SET_LOCAL, ...encodeNumber(local))
      }
      pieces.push([GET_LOCAL, ...encodeNumber(local)])
      continue
    }
    if (code === LOOP) {
      const setUp: number[] = []
      pieces.push(setUp)
      enclosing.push({ setUp, locals: new Map() })
    } else if (within(code, [BLOCK, IF])) enclosing.push(loop)
    else if (code === END) enclosing.pop()
    pieces.push(bytes)
  }
  const locals = declared.flatMap(([count, type]) => [...encodeNumber(count), type])
  return [...encodeNumber(declared.length), ...locals, ...pieces.flat()]
}

function paramCountsOfTypes(section: Uint8Array): number[] {
  const reader = new WasmReader(section)
  return Array.from({ length: reader.number() }, () => {
    reader.number()
    const [params] = [reader.sized(), reader.sized()]
    return params.length
  })
}

/** The same module, computing the same bits, with no float or vector constant inside a loop. */
export function hoistConstants(module: Uint8Array): Uint8Array {
  let paramCounts: number[] = []
  return rewriteSections(module, (id, section) => {
    const reader = new WasmReader(section)
    if (id === TYPE_SECTION) paramCounts = paramCountsOfTypes(section)
    if (id === FUNCTION_SECTION)
      paramCounts = Array.from({ length: reader.number() }, () => paramCounts[reader.number()])
    if (id !== CODE_SECTION) return section
    return rewriteFunctions(section, (body, index) => hoistFunction(body, paramCounts[index]))
  })
}
