import type { CanField, DbcSignal } from './dbc.ts'

const floatBytes = new DataView(new ArrayBuffer(8))

/** Bit `place` of the field, counted from its most significant, as a bit number of the frame. */
function frameBit({ startBit, bitCount, bigEndian }: CanField, place: number): number {
  return bigEndian ? ((startBit ^ 7) + place) ^ 7 : startBit + bitCount - 1 - place
}

function readBits(field: CanField, data: Uint8Array, from: number, to: number, flip = 0): number {
  let value = 0
  for (let place = from; place < to; place++) {
    const bit = frameBit(field, place)
    value = value * 2 + (((data[bit >> 3] >> (bit & 7)) & 1) ^ flip)
  }
  return value
}

function fits(field: CanField, length: number): boolean {
  return Math.max(frameBit(field, 0), frameBit(field, field.bitCount - 1)) >> 3 < length
}

function readInteger(field: CanField, data: Uint8Array): number {
  const isNegative = field.signed && readBits(field, data, 0, 1) === 1
  if (isNegative) return -1 - readBits(field, data, 0, field.bitCount, 1)
  return readBits(field, data, 0, field.bitCount)
}

function readFloat(field: CanField, data: Uint8Array): number {
  floatBytes.setUint32(0, readBits(field, data, 0, 32))
  if (field.bitCount === 32) return floatBytes.getFloat32(0)
  floatBytes.setUint32(4, readBits(field, data, 32, 64))
  return floatBytes.getFloat64(0)
}

/** The signal's value in its DBC unit, or NaN where the frame is too short or carries another group. */
export function decodeSignal(signal: DbcSignal, data: Uint8Array, length = data.length): number {
  if (!fits(signal, length)) return NaN
  for (const selector of signal.selectors) {
    const value = fits(selector, length) ? readInteger(selector, data) : NaN
    if (!selector.ranges.some(([low, high]) => value >= low && value <= high)) return NaN
  }
  return (signal.float ? readFloat : readInteger)(signal, data) * signal.scale + signal.offset
}
