import { viewOf } from '../bytes.ts'

export type PcmEncoding = 'u8' | 's8' | 's16' | 's24' | 's32' | 'f32' | 'f64' | 'alaw' | 'mulaw'

export interface PcmFormat {
  sampleRate: number
  channels: number
  encoding: PcmEncoding
  littleEndian: boolean
}

/** A cue point, or with `frames` above zero a region. */
export interface Cue {
  name: string
  start: number
  frames: number
}

/** Where and how a file holds uncompressed, interleaved samples. */
export interface PcmLayout extends PcmFormat {
  frames: number
  dataOffset: number
  cues: Cue[]
  warnings: string[]
}

/** ITU-T G.711. */
function expandALaw(byte: number): number {
  const code = byte ^ 0x55
  const segment = (code >> 4) & 7
  const size =
    segment === 0 ? ((code & 15) << 4) + 8 : (((code & 15) << 4) + 0x108) << (segment - 1)
  return (code & 0x80 ? size : -size) / 2 ** 15
}

function expandMuLaw(byte: number): number {
  const code = ~byte
  const size = ((((code & 15) << 3) + 0x84) << ((code >> 4) & 7)) - 0x84
  return (code & 0x80 ? -size : size) / 2 ** 15
}

/** `ceiling` is the size at which a sample counts as being at full scale. */
export const PCM: Record<PcmEncoding, { bytes: number; ceiling: number }> = {
  u8: { bytes: 1, ceiling: 127 / 128 },
  s8: { bytes: 1, ceiling: 127 / 128 },
  s16: { bytes: 2, ceiling: 0.999 },
  s24: { bytes: 3, ceiling: 0.999 },
  s32: { bytes: 4, ceiling: 0.999 },
  f32: { bytes: 4, ceiling: 0.999 },
  f64: { bytes: 8, ceiling: 0.999 },
  alaw: { bytes: 1, ceiling: expandALaw(0xaa) },
  mulaw: { bytes: 1, ceiling: expandMuLaw(0x80) },
}

function sampleAt(view: DataView, at: number, encoding: PcmEncoding, little: boolean): number {
  switch (encoding) {
    case 's16':
      return view.getInt16(at, little) / 32_768
    case 'f32':
      return view.getFloat32(at, little)
    case 's24':
      return (
        (view.getInt16(little ? at + 1 : at, little) * 256 + view.getUint8(little ? at : at + 2)) /
        2 ** 23
      )
    case 's32':
      return view.getInt32(at, little) / 2 ** 31
    case 'f64':
      return Math.fround(view.getFloat64(at, little))
    case 'u8':
      return (view.getUint8(at) - 128) / 128
    case 's8':
      return view.getInt8(at) / 128
    case 'alaw':
      return expandALaw(view.getUint8(at))
    case 'mulaw':
      return expandMuLaw(view.getUint8(at))
  }
}

/** The commonest encoding, read several times faster than through a DataView. */
function decode16(words: Int16Array, channels: number, channel: number, into: Float32Array): void {
  const frames = (words.length / channels) | 0
  const odd = frames % 4
  // Taken from a pair by destructuring, this would be unboxed again for every sample.
  const scale = 1 / 32_768
  for (let frame = 0; frame < odd; frame++) into[frame] = words[frame * channels + channel] * scale
  for (let frame = odd, at = odd * channels + channel; frame < frames; frame += 4) {
    into[frame] = words[at] * scale
    into[frame + 1] = words[(at += channels)] * scale
    into[frame + 2] = words[(at += channels)] * scale
    into[frame + 3] = words[(at += channels)] * scale
    at += channels
  }
}

/** Decodes one channel of whole frames. Samples that are not finite become zero, and are counted. */
export function decodeChannel(
  bytes: Uint8Array,
  { encoding, channels, littleEndian }: PcmFormat,
  channel: number,
  into: Float32Array,
): number {
  const view = viewOf(bytes)
  const width = PCM[encoding].bytes
  const stride = width * channels
  const frames = Math.floor(bytes.length / stride)
  if (encoding === 's16' && littleEndian && bytes.byteOffset % 2 === 0) {
    decode16(
      new Int16Array(bytes.buffer, bytes.byteOffset, frames * channels),
      channels,
      channel,
      into,
    )
    return 0
  }
  let invalid = 0
  for (let frame = 0, at = channel * width; frame < frames; frame++, at += stride) {
    const sample = sampleAt(view, at, encoding, littleEndian)
    const isValid = Number.isFinite(sample)
    into[frame] = isValid ? sample : 0
    if (!isValid) invalid++
  }
  return invalid
}
