import { viewOf } from '../bytes.ts'
import { UserError } from '../errors.ts'
import { lettersAt, type ByteSource } from './byte-source.ts'
import { bodyOf, chunksOf, endOfChunk, isChunkAt, type Chunk } from './chunks.ts'
import { checkFormat, CUT_BEFORE_SOUND } from './limits.ts'
import type { PcmEncoding, PcmFormat, PcmLayout } from './pcm.ts'
import { countFrames, runsOn, sizeToEnd } from './sound-chunk.ts'
import { readWavCues } from './wav-cues.ts'

const EXTENSIBLE = 0xfffe
const SIZE_IS_ELSEWHERE = 0xffffffff

/** By format tag, then bytes in a sample. */
const ENCODINGS: Record<number, Record<number, PcmEncoding | undefined> | undefined> = {
  1: { 1: 'u8', 2: 's16', 3: 's24', 4: 's32' },
  3: { 4: 'f32', 8: 'f64' },
  6: { 1: 'alaw' },
  7: { 1: 'mulaw' },
}

export function isWav(source: ByteSource): boolean {
  const start = lettersAt(source, 0, 12)
  return /^(RIFF|RIFX|RF64|BW64)/.test(start) && 'WAVE'.startsWith(start.slice(8))
}

function readFormat(body: Uint8Array, littleEndian: boolean): PcmFormat | undefined {
  if (body.length < 16) throw new UserError(CUT_BEFORE_SOUND)
  const view = viewOf(body)
  const [stated, channels, frameBytes, bits] = [0, 2, 12, 14].map((at) =>
    view.getUint16(at, littleEndian),
  )
  const sampleRate = view.getUint32(4, littleEndian)
  checkFormat(sampleRate, channels)
  const isExtensible = stated === EXTENSIBLE && body.length >= 28
  // The tag starts a GUID. Big-endian writers differ on which half of its first word holds it.
  const tagAt = (at: number): number => view.getUint16(at, littleEndian)
  const widths = ENCODINGS[isExtensible ? tagAt(24) || tagAt(26) : stated]
  if (!widths) return undefined
  // 20 or 24 bits may lie in a wider slot, which only the frame's size tells.
  const isInWiderSlot = bits > 16 && frameBytes === 4 * channels && bits <= 32
  const encoding = widths[isInWiderSlot ? 4 : Math.ceil(bits / 8)]
  if (!encoding)
    throw new UserError(
      `the file states ${bits} bits a sample, which cannot be read. Export it again.`,
    )
  return { sampleRate, channels, encoding, littleEndian }
}

/**
 * RF64 gives the sound's size in bytes and in frames (EBU Tech 3306). ffmpeg counts the chunks after
 * the sound among its bytes, so the frames decide wherever they end sooner, on a chunk.
 */
function longSize(source: ByteSource, sound: Chunk, sizes: Uint8Array, format: Uint8Array): number {
  if (sizes.length < 24 || format.length < 16) return sizeToEnd(source, sound)
  const [bytes, frames] = [8, 16].map((at) => Number(viewOf(sizes).getBigUint64(at, true)))
  const size = frames * viewOf(format).getUint16(12, true)
  const endsSooner =
    size > 0 &&
    size < bytes &&
    isChunkAt(source, endOfChunk(source, { ...sound, size }, true), true)
  return endsSooner ? size : bytes
}

/** Gives nothing for a WAV file whose sound is compressed. */
export function readWavLayout(source: ByteSource): PcmLayout | undefined {
  const littleEndian = lettersAt(source, 0, 4) !== 'RIFX'
  const chunks: Chunk[] = []
  const find = (id: string): Chunk | undefined => chunks.find((chunk) => chunk.id === id)
  let sound: Chunk | undefined
  let hasRunOn = false
  for (const chunk of chunksOf(source, 12, littleEndian)) {
    chunks.push(chunk)
    if (chunk.id !== 'data' || sound) continue
    sound = chunk
    if (chunk.size === SIZE_IS_ELSEWHERE)
      chunk.size = longSize(
        source,
        chunk,
        bodyOf(source, find('ds64')),
        bodyOf(source, find('fmt ')),
      )
    hasRunOn = runsOn(source, chunk, littleEndian)
    if (hasRunOn) chunk.size = sizeToEnd(source, chunk)
  }
  if (!sound) throw new UserError(CUT_BEFORE_SOUND)
  if (!find('fmt '))
    throw new UserError('the WAV file is damaged: it does not state its format. Export it again.')
  const format = readFormat(bodyOf(source, find('fmt ')), littleEndian)
  return (
    format && {
      ...format,
      ...countFrames(source, format, sound, hasRunOn),
      dataOffset: sound.start,
      cues: readWavCues(source, chunks, littleEndian),
    }
  )
}
