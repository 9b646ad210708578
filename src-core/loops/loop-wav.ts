import {
  littleEndianBytes,
  wavEncoder,
  wavHeader,
  wavPadding,
  type Field,
  type WavBits,
} from '../dsp/wav-bytes.ts'

const MIDDLE_C = 60

/** The sampler chunk, with one endless forward loop. Its end names the last sample that is played. */
function samplerChunk(sampleRate: number, frames: number): Uint8Array {
  const sampler = [0, 0, Math.round(1e9 / sampleRate), MIDDLE_C, 0, 0, 0, 1, 0]
  const loop = [0, 0, 0, frames - 1, 0, 0]
  const words = [...sampler, ...loop].map((word): Field => [word, 4])
  return littleEndianBytes(['smpl', [4 * words.length, 4], ...words])
}

/** A WAV file that loops from its first sample to its last. */
export function loopWav(
  { channels, sampleRate }: { channels: readonly Float32Array[]; sampleRate: number },
  bits: WavBits = 32,
): Uint8Array<ArrayBuffer> {
  const layout = { sampleRate, channels: channels.length, frames: channels[0].length, bits }
  const sampler = samplerChunk(sampleRate, layout.frames)
  const parts = [
    wavHeader(layout, sampler.length),
    wavEncoder(bits)(channels),
    wavPadding(layout),
    sampler,
  ]
  const file = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let offset = 0
  for (const part of parts) {
    file.set(part, offset)
    offset += part.length
  }
  return file
}
