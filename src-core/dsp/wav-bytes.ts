import { seededRandom } from './random.ts'

/** 32 is floating point. */
export type WavBits = 16 | 24 | 32

export interface WavLayout {
  sampleRate: number
  channels: number
  /** Infinity where it is not yet known: a reader then goes on to the end of the file. */
  frames: number
  bits: WavBits
}

export type Field = string | Uint8Array | [value: number, bytes: number]

const SIZE_IS_ELSEWHERE = 0xffffffff

export function littleEndianBytes(fields: readonly Field[]): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(
    fields.flatMap((field) => {
      if (!Array.isArray(field))
        return [...(typeof field === 'string' ? new TextEncoder().encode(field) : field)]
      return Array.from({ length: field[1] }, (_, byte) => Math.floor(field[0] / 256 ** byte) % 256)
    }),
  )
}

function dataBytes({ channels, frames, bits }: WavLayout): number {
  return (frames * channels * bits) / 8
}

/** What must follow the samples: a chunk is padded to an even length. */
export function wavPadding(layout: WavLayout): Uint8Array<ArrayBuffer> {
  return new Uint8Array(dataBytes(layout) % 2 || 0)
}

/** From 4 GiB the file is RF64 (EBU Tech 3306). `trailerBytes` counts chunks after the samples. */
export function wavHeader(layout: WavLayout, trailerBytes = 0): Uint8Array<ArrayBuffer> {
  const { sampleRate, channels, frames, bits } = layout
  const size = (value: number): Field => [Math.min(value, SIZE_IS_ELSEWHERE), 4]
  const isFloat = bits === 32
  const frameBytes = (channels * bits) / 8
  const format: Field[] = ['fmt ', size(isFloat ? 18 : 16), [isFloat ? 3 : 1, 2], [channels, 2]]
  format.push(size(sampleRate), size(sampleRate * frameBytes), [frameBytes, 2], [bits, 2])
  if (isFloat) format.push([0, 2], 'fact', size(4), size(frames))
  const rest = littleEndianBytes([...format, 'data', size(dataBytes(layout))])
  const riffBytes = 4 + rest.length + dataBytes(layout) + wavPadding(layout).length + trailerBytes
  if (riffBytes < SIZE_IS_ELSEWHERE || frames === Infinity)
    return littleEndianBytes(['RIFF', size(riffBytes), 'WAVE', rest])
  const longSizes: Field[] = [
    [riffBytes + 36, 8],
    [dataBytes(layout), 8],
    [frames, 8],
    [0, 4],
  ]
  return littleEndianBytes(['RF64', size(Infinity), 'WAVEds64', size(28), ...longSizes, rest])
}

/** Returns a function that rounds sample after sample. 16-bit samples get triangular dither. */
export function quantiser(bits: 16 | 24): (sample: number) => number {
  const random = seededRandom(1)
  const fullScale = 2 ** (bits - 1)
  return (sample) => {
    const scaled = sample * fullScale + (bits === 16 ? random() - random() : 0)
    return Math.max(-fullScale, Math.min(fullScale - 1, Math.round(scaled)))
  }
}

export function interleaved(channels: readonly Float32Array[]): Float32Array<ArrayBuffer> {
  const count = channels.length
  const all = new Float32Array(channels[0].length * count)
  channels.forEach((samples, channel) => {
    for (let frame = 0; frame < samples.length; frame++)
      all[frame * count + channel] = samples[frame]
  })
  return all
}

/** Returns a function that interleaves chunk after chunk. */
export function wavEncoder(
  bits: WavBits,
): (channels: readonly Float32Array[]) => Uint8Array<ArrayBuffer> {
  if (bits === 32) return (channels) => new Uint8Array(interleaved(channels).buffer)
  const quantise = quantiser(bits)
  return (channels) => {
    const samples = interleaved(channels)
    const bytes = new Uint8Array((samples.length * bits) / 8)
    for (let i = 0, at = 0; i < samples.length; i++) {
      const whole = quantise(samples[i])
      for (let shift = 0; shift < bits; shift += 8) bytes[at++] = whole >> shift
    }
    return bytes
  }
}
