// RFC 3533, section 6. The decoders check no page, and make noise of one that is not whole.
import { viewOf } from '../bytes.ts'
import { lettersAt, type ByteSource } from './byte-source.ts'
import type { Piece } from './compressed.ts'
import { crcOf } from './crc.ts'

export const HEADER_BYTES = 27
export const END_OF_STREAM = 4
const [FLAGS_AT, CHECKSUM_AT, SEGMENTS_AT] = [5, 22, 26]
const SEARCH_BYTES = 4096

const checksumOf = crcOf(32, 0x04c11db7)

function nextPageAt(source: ByteSource, from: number): number {
  for (let at = from; at < source.size; at += SEARCH_BYTES) {
    const found = lettersAt(source, at, SEARCH_BYTES + 3).indexOf('OggS')
    if (found >= 0) return at + found
  }
  return source.size
}

/** The whole packets of a page that is cut short, as a page. A segment under 255 bytes ends one. */
function salvaged(page: Uint8Array, segments: Uint8Array): Uint8Array {
  const body = page.subarray(HEADER_BYTES + segments.length)
  let [count, size, end] = [0, 0, 0]
  for (const [index, bytes] of segments.entries())
    if ((end += bytes) <= body.length && bytes < 255) [count, size] = [index + 1, end]
  const shorter = Uint8Array.from([
    ...page.subarray(0, HEADER_BYTES + count),
    ...body.subarray(0, size),
  ])
  shorter[FLAGS_AT] &= ~END_OF_STREAM
  shorter[SEGMENTS_AT] = count
  return count > 0 ? shorter : new Uint8Array(0)
}

/** Page by page, without those that are damaged. What follows the last stream is ignored. */
export function* oggPages(source: ByteSource): Generator<Piece> {
  let isLast = false
  for (let at = 0; at + HEADER_BYTES <= source.size;) {
    const segments = source.read(at + HEADER_BYTES, source.read(at + SEGMENTS_AT, 1)[0])
    const size = segments.reduce((sum, bytes) => sum + bytes, HEADER_BYTES + segments.length)
    const page = new Uint8Array(source.read(at, size))
    const stated = viewOf(page).getUint32(CHECKSUM_AT, true)
    const isPage = lettersAt(source, at, 4) === 'OggS'
    if (isPage && checksumOf(page.fill(0, CHECKSUM_AT, CHECKSUM_AT + 4)) === stated) {
      isLast = (page[FLAGS_AT] & END_OF_STREAM) !== 0
      yield { bytes: page, end: (at += size), isLast }
      continue
    }
    at = nextPageAt(source, at + 1)
    const isCut = isPage && page.length < size && at === source.size
    const bytes = isCut ? salvaged(page, segments) : new Uint8Array(0)
    yield { bytes, end: at, isDamaged: isPage || !isLast }
  }
}
