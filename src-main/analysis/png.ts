import { crc32, deflateSync } from 'node:zlib'

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0]

function chunk(name: string, body: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.from(`\0\0\0\0${name}`), body, Buffer.alloc(4)])
  bytes.writeUInt32BE(body.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

/** Unfiltered and lightly compressed: the canvas's own encoder takes as long as the analysis. */
export function encodePng(
  rgba: Uint8Array,
  width: number,
  height: number,
): Uint8Array<ArrayBuffer> {
  const header = Buffer.from([...Buffer.alloc(8), ...EIGHT_BIT_RGBA])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  const rowBytes = 4 * width
  const rows = Buffer.alloc((1 + rowBytes) * height)
  for (let y = 0; y < height; y++)
    rows.set(rgba.subarray(y * rowBytes, (y + 1) * rowBytes), y * (1 + rowBytes) + 1)
  const pixels = deflateSync(rows, { level: 1 })
  return new Uint8Array(
    Buffer.concat([
      SIGNATURE,
      chunk('IHDR', header),
      chunk('IDAT', pixels),
      chunk('IEND', Buffer.alloc(0)),
    ]),
  )
}
