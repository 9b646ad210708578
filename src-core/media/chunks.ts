// The chunk structure that RIFF (WAV) and IFF (AIFF) share.
import { viewOf } from '../bytes.ts'
import { decodeText } from '../text.ts'
import { lettersAt, type ByteSource } from './byte-source.ts'
import { MOST_CUES } from './limits.ts'

export interface Chunk {
  id: string
  /** Where its body starts. */
  start: number
  /** As stated, which may be more than the file holds. */
  size: number
}

const MOST_CHUNKS = 3 * MOST_CUES
const LARGEST_METADATA_BYTES = 2 ** 22
const COMMON_IDS = /^(fmt |data|LIST|cue |smpl|bext|iXML|levl|id3 |JUNK|COMM|SSND|MARK)/i

/** Whether a chunk's header is here, rather than samples or padding. */
export function isChunkAt(source: ByteSource, offset: number, littleEndian: boolean): boolean {
  if (offset + 8 > source.size) return false
  const id = lettersAt(source, offset, 4)
  const size = viewOf(source.read(offset + 4, 4)).getUint32(0, littleEndian)
  return COMMON_IDS.test(id) || (/^\w[ -~]{3}$/.test(id) && offset + 8 + size <= source.size)
}

/** A chunk of odd length should be followed by a byte of padding, which some writers leave out. */
export function endOfChunk(source: ByteSource, chunk: Chunk, littleEndian: boolean): number {
  const end = chunk.start + chunk.size
  return chunk.size % 2 === 0 || isChunkAt(source, end, littleEndian) ? end : end + 1
}

/** The walk goes on from a chunk's `size` as the caller leaves it, so a wrong one can be mended. */
export function* chunksOf(
  source: ByteSource,
  from: number,
  littleEndian: boolean,
): Generator<Chunk> {
  for (let offset = from, count = 0; offset + 8 <= source.size && count < MOST_CHUNKS; count++) {
    const size = viewOf(source.read(offset + 4, 4)).getUint32(0, littleEndian)
    const chunk = { id: lettersAt(source, offset, 4), start: offset + 8, size }
    yield chunk
    offset = endOfChunk(source, chunk, littleEndian)
  }
}

export function bodyOf(source: ByteSource, chunk: Chunk | undefined): Uint8Array {
  if (!chunk) return new Uint8Array(0)
  return source.read(chunk.start, Math.min(chunk.size, LARGEST_METADATA_BYTES))
}

/** Text that ends at its first zero byte. */
export function labelOf(bytes: Uint8Array): string {
  const end = bytes.indexOf(0)
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end))
    .trim()
    .slice(0, 200)
}
