// RFC 9639, section 8: the metadata blocks in front of a FLAC file's frames.
import { viewOf } from '../bytes.ts'
import { UserError } from '../errors.ts'
import { endBeforeTags, lettersAt, type ByteSource } from './byte-source.ts'
import type { CompressedStream } from './compressed.ts'
import { CUT_BEFORE_SOUND } from './limits.ts'

const STREAM_INFO_BYTES = 34
const SMALLEST_FRAME_BYTES = 10
const MOST_BLOCKS = 10_000

export function readStreamInfo(
  info: Uint8Array,
  fileBytes: number,
): Pick<CompressedStream, 'sampleRate' | 'channels' | 'statedFrames' | 'likelyFrames'> {
  if (info.length < STREAM_INFO_BYTES) throw new UserError(CUT_BEFORE_SOUND)
  const view = viewOf(info)
  const statedFrames = (info[13] & 15) * 2 ** 32 + view.getUint32(14)
  const mostFrames = (fileBytes / SMALLEST_FRAME_BYTES) * view.getUint16(2)
  return {
    sampleRate: view.getUint32(10) >>> 12,
    channels: ((info[12] >> 1) & 7) + 1,
    statedFrames,
    likelyFrames: statedFrames <= mostFrames ? statedFrames : 0,
  }
}

export function readFlacStream(source: ByteSource): CompressedStream | undefined {
  if (lettersAt(source, 0, 4) !== 'fLaC') return undefined
  let start = 4
  for (let count = 0, isLast = false; !isLast && count < MOST_BLOCKS; count++) {
    if (start + 4 > source.size) throw new UserError(CUT_BEFORE_SOUND)
    const header = viewOf(source.read(start, 4)).getUint32(0)
    isLast = header >= 2 ** 31
    start += 4 + (header & 0xffffff)
  }
  if (start >= source.size) throw new UserError(CUT_BEFORE_SOUND)
  const end = endBeforeTags(source, start)
  const info = readStreamInfo(source.read(8, STREAM_INFO_BYTES), end - start)
  return { codec: 'flac', ...info, start, end, isCut: false }
}
