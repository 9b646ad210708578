export type PcmEncoding = 'u8' | 's16' | 's24' | 's32' | 'f32' | 'f64' | 'alaw' | 'mulaw'

/** Where and how a file holds uncompressed, interleaved samples. */
export interface PcmLayout {
  sampleRate: number
  channels: number
  frames: number
  encoding: PcmEncoding
  littleEndian: boolean
  dataOffset: number
  warnings: string[]
}

type SampleReader = (view: DataView, at: number, littleEndian: boolean) => number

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

export const PCM: Record<PcmEncoding, { bytes: number; read: SampleReader }> = {
  u8: { bytes: 1, read: (view, at) => (view.getUint8(at) - 128) / 128 },
  s16: { bytes: 2, read: (view, at, little) => view.getInt16(at, little) / 2 ** 15 },
  s24: {
    bytes: 3,
    read: (view, at, little) =>
      (view.getInt16(little ? at + 1 : at, little) * 256 + view.getUint8(little ? at : at + 2)) /
      2 ** 23,
  },
  s32: { bytes: 4, read: (view, at, little) => view.getInt32(at, little) / 2 ** 31 },
  f32: { bytes: 4, read: (view, at, little) => view.getFloat32(at, little) },
  f64: { bytes: 8, read: (view, at, little) => Math.fround(view.getFloat64(at, little)) },
  alaw: { bytes: 1, read: (view, at) => expandALaw(view.getUint8(at)) },
  mulaw: { bytes: 1, read: (view, at) => expandMuLaw(view.getUint8(at)) },
}

/** Decodes one channel of whole frames. Samples that are not finite become zero, and are counted. */
export function decodeChannel(
  bytes: Buffer,
  layout: PcmLayout,
  channel: number,
  into: Float32Array,
): number {
  const { bytes: width, read } = PCM[layout.encoding]
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const stride = width * layout.channels
  let invalid = 0
  for (let frame = 0, at = channel * width; at + width <= bytes.length; frame++, at += stride) {
    const sample = read(view, at, layout.littleEndian)
    if (Number.isFinite(sample)) into[frame] = sample
    else invalid++
  }
  return invalid
}
