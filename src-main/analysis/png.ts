import { crc32, deflateSync } from 'node:zlib'

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0]

function chunk(name: string, body: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.from(`\0\0\0\0${name}`), body, Buffer.alloc(4)])
  bytes.writeUInt32BE(body.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

/** Each row becomes a zero, for "no filter", and its red, green and blue, in the same memory. */
function packRows(pixels: Uint32Array, width: number): Uint8Array {
  const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength)
  let at = 0
  for (let from = 0; from < pixels.length; from += width) {
    const filterAt = at++
    for (let i = from; i < from + width; i++, at += 3) {
      const pixel = pixels[i]
      bytes[at] = pixel
      bytes[at + 1] = pixel >> 8
      bytes[at + 2] = pixel >> 16
    }
    bytes[filterAt] = 0
  }
  return bytes.subarray(0, at)
}

/**
 * Spoils the pixels, which are opaque. It compresses lightly: the canvas's own encoder takes as long
 * as the analysis.
 */
export function encodePng(
  pixels: Uint32Array,
  width: number,
  height: number,
): Uint8Array<ArrayBuffer> {
  const header = Buffer.from([...Buffer.alloc(8), ...EIGHT_BIT_RGB])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  return new Uint8Array(
    Buffer.concat([
      SIGNATURE,
      chunk('IHDR', header),
      chunk('IDAT', deflateSync(packRows(pixels, width), { level: 1 })),
      chunk('IEND', Buffer.alloc(0)),
    ]),
  )
}
