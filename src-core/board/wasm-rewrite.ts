import { encodeNumber, WasmReader } from './wasm-reader.ts'

const HEADER_BYTES = 8

type Rewrite<Args extends unknown[]> = (...args: Args) => ArrayLike<number>

function sized(bytes: ArrayLike<number>): number[] {
  return encodeNumber(bytes.length).concat(Array.from(bytes))
}

/** A module with each of its sections, in order, replaced by what `rewrite` returns. */
export function rewriteSections(
  module: Uint8Array,
  rewrite: Rewrite<[id: number, section: Uint8Array]>,
): Uint8Array<ArrayBuffer> {
  const reader = new WasmReader(module)
  let bytes = [...module.subarray(0, (reader.offset = HEADER_BYTES))]
  while (!reader.isAtEnd) {
    const id = reader.number()
    bytes = bytes.concat(id, sized(rewrite(id, reader.sized())))
  }
  return Uint8Array.from(bytes)
}

/** Likewise for the function bodies of a code section. */
export function rewriteFunctions(
  section: Uint8Array,
  rewrite: Rewrite<[body: Uint8Array, index: number]>,
): number[] {
  const reader = new WasmReader(section)
  const bodies = Array.from({ length: reader.number() }, (_, index) =>
    sized(rewrite(reader.sized(), index)),
  )
  return encodeNumber(bodies.length).concat(...bodies)
}
