// The decoder skips a hole without a word, and takes the picture in a tag for damaged frames.
import { id3Bytes, lettersAt, type ByteSource } from './byte-source.ts'
import type { Piece } from './compressed.ts'
import { firstRun, frameAt, SEARCH_BYTES, statedCount } from './mp3.ts'

/** Small, since a few bytes of compressed silence make a great many samples. */
const PIECE_BYTES = 16_384

const TAG_START = /^(ID3|TAG|APETAGEX|LYRICSBEGIN)/

/** An APE tag may have only a footer, and an ID3v1 tag after that. */
const FOOTER_BYTES = 32 + 128

/** A frame borrows bits from those before it. Zeros stop it borrowing across a hole, which is a bang. */
const BREAK_BYTES = 16

function nextRunAt(source: ByteSource, from: number): number {
  // The searches overlap, for a run that lies across two.
  for (let at = from; at < source.size; at += SEARCH_BYTES / 2) {
    const [first] = firstRun(source.read(at, SEARCH_BYTES))
    if (first) return at + first.at
  }
  return source.size
}

function isTagOrPadding(source: ByteSource, start: number, end: number): boolean {
  return (
    TAG_START.test(lettersAt(source, start, 11)) ||
    lettersAt(source, Math.max(start, end - FOOTER_BYTES), FOOTER_BYTES).includes('APETAGEX') ||
    (end === source.size && source.read(start, PIECE_BYTES).every((byte) => byte === 0))
  )
}

/** Whole frames only. A piece is damaged after a hole, or where a header counts more frames than came. */
export function* mp3Pieces(source: ByteSource, start: number): Generator<Piece> {
  // Files may be joined end to end, each with a count of its own, or with none.
  let owed = NaN
  for (let at = start; at < source.size;) {
    const bytes = new Uint8Array(source.read(at, PIECE_BYTES))
    let [size, isDamaged] = [0, false]
    for (let frame; (frame = frameAt(bytes, size)); size += frame.bytes) {
      if (size + frame.bytes > bytes.length) break
      const count = statedCount(bytes, frame)
      isDamaged ||= count > 0 && owed > 0
      owed = count || owed - 1
    }
    const end = size > 0 ? at + size : nextRunAt(source, at + (id3Bytes(source, at) || 1))
    const isHole = size === 0 && owed !== 0 && !isTagOrPadding(source, at, end)
    isDamaged ||= isHole || (end === source.size && owed > 0)
    yield { bytes: isHole ? new Uint8Array(BREAK_BYTES) : bytes.subarray(0, size), end, isDamaged }
    at = end
  }
}
