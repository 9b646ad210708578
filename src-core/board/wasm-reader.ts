// Just enough of the WebAssembly binary format to step through a module's instructions.

/** A prefixed opcode is its prefix × 256 plus its number. */
export const VECTOR = 0xfd00

export function within(value: number, ...ranges: (readonly [number, number])[]): boolean {
  return ranges.some(([first, last]) => value >= first && value <= last)
}

/** LEB128. It reads the same signed or unsigned. */
export function encodeNumber(value: number): number[] {
  return value < 64 ? [value] : [(value & 127) | 128, ...encodeNumber(value >>> 7)]
}

export class WasmReader {
  readonly bytes: Uint8Array
  offset = 0

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
  }

  get isAtEnd(): boolean {
    return this.offset >= this.bytes.length
  }

  number(): number {
    let value = 0
    for (let weight = 1, byte = 128; byte >= 128; weight *= 128) {
      byte = this.bytes[this.offset++]
      value += (byte & 127) * weight
    }
    return value
  }

  /** A length, and that many bytes. */
  sized(): Uint8Array {
    const length = this.number()
    return this.bytes.subarray(this.offset, (this.offset += length))
  }

  skipNumbers(count: number): void {
    for (let i = 0; i < count; i++) this.number()
  }

  /** Returns the opcode, and passes over its operands. */
  instruction(): number {
    const first = this.bytes[this.offset++]
    const code = first >= 0xfc ? 256 * first + this.number() : first
    if (code >= VECTOR) this.#skipVectorOperands(code - VECTOR)
    else if (code === 0x0e) this.skipNumbers(this.number() + 1)
    else if (code === 0x43 || code === 0x44) this.offset += code === 0x43 ? 4 : 8
    else if (within(code, [0x11, 0x11], [0x28, 0x3e], [0xfc0a, 0xfc0a])) this.skipNumbers(2)
    else if (
      within(
        code,
        [0x02, 0x04],
        [0x0c, 0x0d],
        [0x10, 0x10],
        [0x20, 0x24],
        [0x3f, 0x42],
        [0xfc0b, 0xfc0b],
      )
    )
      this.number()
    return code
  }

  #skipVectorOperands(code: number): void {
    if (within(code, [0, 11], [84, 93])) this.skipNumbers(2)
    if (within(code, [12, 13])) this.offset += 16
    if (within(code, [21, 34], [84, 91])) this.offset += 1
  }
}
