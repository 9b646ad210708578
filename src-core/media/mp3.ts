// MPEG audio has no signature, so it is known by a run of frames that follow one another.
import { viewOf } from '../bytes.ts'
import { lettersAt, sourceOf, type ByteSource } from './byte-source.ts'
import type { CompressedStream } from './compressed.ts'

interface Frame {
  at: number
  bytes: number
  samples: number
  sampleRate: number
  channels: number
}

/** In units of 8 kbit/s, by bit-rate index from 1 (ISO/IEC 11172-3 and 13818-3). */
const LAYER_3_RATES = [4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40]
const LAYER_2_RATES = [4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48]
const MPEG_2_RATES = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20]

export const SEARCH_BYTES = 32_768
const RUN_FRAMES = 4

/** The encoder's delay and padding, which the decoder trims, are 12 bits each. */
const MOST_TRIMMED_FRAMES = 8192

export function frameAt(bytes: Uint8Array, at: number): Frame | undefined {
  if (at + 4 > bytes.length || bytes[at] !== 0xff || bytes[at + 1] < 0xe0) return undefined
  const divisor = [4, 0, 2, 1][(bytes[at + 1] >> 3) & 3]
  const layer = 4 - ((bytes[at + 1] >> 1) & 3)
  const rates = divisor > 1 ? MPEG_2_RATES : layer === 3 ? LAYER_3_RATES : LAYER_2_RATES
  const bytesPerS = 1000 * rates[(bytes[at + 2] >> 4) - 1]
  const sampleRate = [44_100, 48_000, 32_000][(bytes[at + 2] >> 2) & 3] / divisor
  if (!divisor || !bytesPerS || !sampleRate || (layer !== 2 && layer !== 3)) return undefined
  const samples = layer === 3 && divisor > 1 ? 576 : 1152
  const size = Math.floor((samples * bytesPerS) / sampleRate) + ((bytes[at + 2] >> 1) & 1)
  return { at, bytes: size, samples, sampleRate, channels: bytes[at + 3] >> 6 === 3 ? 1 : 2 }
}

export function firstRun(bytes: Uint8Array): Frame[] {
  for (let at = 0; at < bytes.length; at++) {
    const run: Frame[] = []
    let next = at
    for (let frame; (frame = frameAt(bytes, next)); next += frame.bytes) {
      if (frame.sampleRate !== (run[0] ?? frame).sampleRate) break
      run.push(frame)
    }
    if (run.length >= RUN_FRAMES || (at === 0 && run.length > 1 && next >= bytes.length)) return run
  }
  return []
}

/** How many frames at least follow this one, if it holds a Xing, Info or VBRI header; otherwise 0. */
export function statedCount(bytes: Uint8Array, { at }: Frame): number {
  const frame = sourceOf(bytes.subarray(at))
  const match = /(?<=\0{4})(Xing|Info|VBRI)/.exec(lettersAt(frame, 0, 44))
  if (!match || frame.size < 64) return 0
  const view = viewOf(frame.read(match.index, 18))
  const isVbri = match[0] === 'VBRI'
  const count = isVbri ? view.getUint32(14) : view.getUint8(7) & 1 && view.getUint32(8)
  // LAME and ffmpeg leave this frame out of the count. Others may not.
  return /LAME|Lav[cf]/.test(lettersAt(frame, 0, 192)) ? count : Math.max(0, count - 1)
}

export function readMp3Stream(source: ByteSource): CompressedStream | undefined {
  const start = source.read(0, SEARCH_BYTES)
  const run = firstRun(start)
  if (run.length === 0) return undefined
  const [first] = run
  const tail = source.read(Math.max(0, source.size - SEARCH_BYTES / 4), SEARCH_BYTES / 4)
  const last = firstRun(tail).at(-1)
  const count = statedCount(start, first)
  const meanBytes = run.reduce((sum, frame) => sum + frame.bytes, 0) / run.length
  return {
    codec: 'mp3',
    sampleRate: first.sampleRate,
    channels: first.channels,
    start: first.at,
    end: source.size,
    statedFrames: Math.max(0, count * first.samples - MOST_TRIMMED_FRAMES),
    likelyFrames: Math.min(count || Infinity, source.size / meanBytes) * first.samples,
    isCut: last !== undefined && last.at + last.bytes > tail.length,
  }
}
