import type { CompressedStream } from '../../src-core/media/compressed.ts'

export interface Decoded {
  channelData: Float32Array[]
  samplesDecoded: number
  sampleRate: number
  errors: unknown[]
}

export interface Decoder {
  ready: Promise<unknown>
  decode(bytes: Uint8Array): Decoded | Promise<Decoded>
  flush?(): Promise<Decoded>
  free(): void
}

/** Each is loaded only when a file needs it. */
export const DECODERS: Record<
  CompressedStream['codec'],
  (stream: CompressedStream) => Promise<Decoder>
> = {
  async flac({ start }) {
    const decoder = new (await import('@wasm-audio-decoders/flac')).FLACDecoder()
    const isInOgg = start === 0
    if (isInOgg) return decoder
    return {
      ready: decoder.ready,
      decode: (frame) => decoder.decodeFrames([frame]),
      free: () => decoder.free(),
    }
  },
  vorbis: async () => new (await import('@wasm-audio-decoders/ogg-vorbis')).OggVorbisDecoder(),
  opus: async () => new (await import('ogg-opus-decoder')).OggOpusDecoder(),
  mp3: async () => new (await import('mpg123-decoder')).MPEGDecoder(),
}

/** Ogg puts the centre second and the LFE last (Vorbis I, 4.3.9). These give WAV's order. */
const FROM_OGG_ORDER: Record<number, number[] | undefined> = {
  3: [0, 2, 1],
  5: [0, 2, 1, 3, 4],
  6: [0, 2, 1, 5, 3, 4],
  7: [0, 2, 1, 6, 5, 3, 4],
  8: [0, 2, 1, 7, 5, 6, 3, 4],
}

/** Which of the decoder's channels make the file's. The MP3 decoder gives two even for mono. */
export function channelOrder({ codec, channels }: CompressedStream): number[] {
  const isOgg = codec === 'vorbis' || codec === 'opus'
  return (isOgg && FROM_OGG_ORDER[channels]) || Array.from({ length: channels }, (_, i) => i)
}
