// Frames on the serial line, as src-firmware/link.c reads and writes them.
import { crc32 } from '../checksum.ts'

export interface Frame {
  command: number
  status: number
  sequence: number
  payload: Uint8Array
}

export const REPLY_FLAG = 0x8000

const HEADER_BYTES = 8
const CRC_BYTES = 4
const MAX_STUFFED_BYTES = 8192

/** Consistent overhead byte stuffing: a code n stands for n - 1 bytes and a zero; the highest, for 254 bytes alone. */
const LONGEST_RUN = 0xff

function stuff(bytes: Uint8Array): Uint8Array {
  const stuffed = new Uint8Array(bytes.length + Math.floor(bytes.length / (LONGEST_RUN - 1)) + 3)
  let [code, next] = [1, 2]
  for (const byte of bytes) {
    if (byte !== 0) stuffed[next++] = byte
    if (byte === 0 || next - code === LONGEST_RUN) {
      stuffed[code] = next - code
      code = next++
    }
  }
  stuffed[code] = next - code
  return stuffed.subarray(0, next + 1)
}

function unstuff(stuffed: Uint8Array): Uint8Array | undefined {
  const bytes = new Uint8Array(stuffed.length)
  let length = 0
  for (let code = 0; code < stuffed.length; code += stuffed[code]) {
    const end = code + stuffed[code]
    if (end > stuffed.length) return undefined
    bytes.set(stuffed.subarray(code + 1, end), length)
    length += stuffed[code] - (stuffed[code] === LONGEST_RUN || end === stuffed.length ? 1 : 0)
  }
  return bytes.subarray(0, length)
}

/** With a zero at each end, so that noise before it does no harm. */
export function encodeFrame({ command, status, sequence, payload }: Frame): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + payload.length + CRC_BYTES)
  const view = new DataView(bytes.buffer)
  view.setUint16(0, command, true)
  view.setUint16(2, status, true)
  view.setUint32(4, sequence, true)
  bytes.set(payload, HEADER_BYTES)
  view.setUint32(bytes.length - CRC_BYTES, crc32(bytes.subarray(0, -CRC_BYTES)), true)
  return stuff(bytes)
}

function decodeFrame(stuffed: Uint8Array): Frame | undefined {
  const bytes = unstuff(stuffed)
  if (!bytes || bytes.length < HEADER_BYTES + CRC_BYTES) return undefined
  const view = new DataView(bytes.buffer)
  if (view.getUint32(bytes.length - CRC_BYTES, true) !== crc32(bytes.subarray(0, -CRC_BYTES)))
    return undefined
  return {
    command: view.getUint16(0, true),
    status: view.getUint16(2, true),
    sequence: view.getUint32(4, true),
    payload: bytes.slice(HEADER_BYTES, -CRC_BYTES),
  }
}

/** Finds the sound frames in a stream of bytes, and drops everything else. */
export class FrameReader {
  readonly #stuffed = new Uint8Array(MAX_STUFFED_BYTES)
  #length = 0

  read(bytes: Uint8Array): Frame[] {
    const frames: Frame[] = []
    for (const byte of bytes) {
      if (byte !== 0) {
        if (this.#length < MAX_STUFFED_BYTES) this.#stuffed[this.#length++] = byte
        continue
      }
      const frame = decodeFrame(this.#stuffed.subarray(0, this.#length))
      if (frame) frames.push(frame)
      this.#length = 0
    }
    return frames
  }
}
