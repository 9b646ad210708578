// RFC 9639, section 9. A frame does not state its length: it ends at the header that makes its
// checksum come out. The decoder's own search throws away half a megabyte after a damaged one.
import type { ByteSource } from './byte-source.ts'
import type { Piece } from './compressed.ts'
import { crcOf } from './crc.ts'

export const [headerCrcOf, frameCrcOf] = [crcOf(8, 0x07), crcOf(16, 0x8005)]

/** The bytes that follow the frame number, by the codes of the block size and of the rate. */
const BLOCK_SIZE_BYTES: Record<number, number | undefined> = { 6: 1, 7: 2 }
const RATE_BYTES: Record<number, number | undefined> = { 12: 1, 13: 2, 14: 2 }

const LONGEST_HEADER_BYTES = 16
const LARGEST_FRAME_BYTES = 2 ** 22
const SEARCH_BYTES = 65_536

/** Samples look like a header about once in 8 MB, but a repeating sound may repeat that. */
const MOST_FALSE_HEADERS = 64

/** Where a header's rate stands, if it is spelt out; otherwise its checksum. */
export function rateOffset(header: Uint8Array): number {
  const numberBytes = Math.max(1, Math.clz32(~(header[4] << 24)))
  return 4 + numberBytes + (BLOCK_SIZE_BYTES[header[2] >> 4] ?? 0)
}

function isHeader(bytes: Uint8Array): boolean {
  const crcAt = rateOffset(bytes) + (RATE_BYTES[bytes[2] & 15] ?? 0)
  return headerCrcOf(bytes.subarray(0, crcAt)) === bytes[crcAt]
}

/** Every place where a frame may start, and then the end. */
function* boundaries(source: ByteSource, start: number, end: number): Generator<number> {
  for (let from = start; from < end; from += SEARCH_BYTES) {
    const bytes = source.read(from, Math.min(SEARCH_BYTES + LONGEST_HEADER_BYTES, end - from))
    for (let at = -1; (at = bytes.indexOf(0xff, at + 1)) >= 0 && at < SEARCH_BYTES;)
      if (bytes[at + 1] >> 1 === 0x7c && isHeader(bytes.subarray(at))) yield from + at
  }
  yield end
}

/** Frame by frame, without those that are damaged. */
export function* flacFrames(source: ByteSource, start: number, end: number): Generator<Piece> {
  // The frames that may have begun, oldest first, with their checksums so far.
  let open: { at: number; crc: number }[] = []
  let [last, given] = [start, start]
  for (const at of boundaries(source, start, end)) {
    open = open.filter((frame) => at - frame.at <= LARGEST_FRAME_BYTES).slice(-MOST_FALSE_HEADERS)
    const stretch = source.read(last, open.length > 0 ? at - last : 0)
    for (const frame of open) frame.crc = frameCrcOf(stretch, frame.crc)
    const whole = open.find(({ crc }) => crc === 0)
    if (whole) {
      const bytes = new Uint8Array(
        whole.at === last ? stretch : source.read(whole.at, at - whole.at),
      )
      yield { bytes, end: at, isDamaged: whole.at > given }
      ;[open, given] = [[], at]
    }
    open.push({ at, crc: 0 })
    last = at
  }
  if (given < end) yield { bytes: new Uint8Array(0), end, isDamaged: true }
}
