// RFC 3533: the first and last pages of an Ogg file.
import { viewOf } from '../bytes.ts'
import { UserError } from '../errors.ts'
import { lettersAt, type ByteSource } from './byte-source.ts'
import type { CompressedStream } from './compressed.ts'
import { readStreamInfo } from './flac.ts'
import { CUT_BEFORE_SOUND } from './limits.ts'
import { END_OF_STREAM, HEADER_BYTES } from './ogg-pages.ts'

const LARGEST_PAGE_BYTES = 65_307
const OPUS_RATE = 48_000

/** No codec here packs more: a packet takes a byte, and holds at most 120 ms of Opus. */
const MOST_FRAMES_A_BYTE = 5760

function lastWholePage(source: ByteSource): { isEnd: boolean; granule: number } {
  const tail = source.read(
    Math.max(0, source.size - 2 * LARGEST_PAGE_BYTES),
    2 * LARGEST_PAGE_BYTES,
  )
  const view = viewOf(tail)
  for (let at = tail.length - HEADER_BYTES; at >= 0; at--) {
    if (view.getUint32(at) !== 0x4f676753 || tail[at + 4] !== 0) continue
    const body = at + HEADER_BYTES + tail[at + 26]
    const end = tail.subarray(at + HEADER_BYTES, body).reduce((sum, size) => sum + size, body)
    if (end > tail.length) continue
    const granule = Number(view.getBigInt64(at + 6, true))
    return { isEnd: (tail[at + 5] & END_OF_STREAM) !== 0, granule }
  }
  return { isEnd: false, granule: 0 }
}

/** Gives nothing for an Ogg file that starts with video or another codec. */
export function readOggStream(source: ByteSource): CompressedStream | undefined {
  if (lettersAt(source, 0, 4) !== 'OggS') return undefined
  const packetAt = HEADER_BYTES + (source.read(26, 1)[0] ?? 0)
  const packet = source.read(packetAt, 64)
  if (packet.length < 64) throw new UserError(CUT_BEFORE_SOUND)
  const name = lettersAt(source, packetAt, 8)
  const { isEnd, granule } = lastWholePage(source)
  const likelyFrames = granule > 0 && granule <= source.size * MOST_FRAMES_A_BYTE ? granule : 0
  const stream = { start: 0, end: source.size, statedFrames: 0, likelyFrames, isCut: !isEnd }
  if (name.startsWith('\x01vorbis')) {
    const sampleRate = viewOf(packet).getUint32(12, true)
    return { ...stream, codec: 'vorbis', channels: packet[11], sampleRate }
  }
  if (name === 'OpusHead') {
    // The last position counts the samples skipped at the start (RFC 7845, section 4).
    const skipped = viewOf(packet).getUint16(10, true)
    const ending = { frames: granule - skipped, slackFrames: skipped }
    return { ...stream, codec: 'opus', channels: packet[9], sampleRate: OPUS_RATE, ending }
  }
  if (!name.startsWith('\x7fFLAC')) return undefined
  return { ...readStreamInfo(packet.subarray(17), source.size), ...stream, codec: 'flac' }
}
