import { UserError } from '../errors.ts'
import { seededRandom } from './random.ts'

/** 32 is floating point. */
export type WavBits = 16 | 24 | 32

export interface WavLayout {
  sampleRate: number
  channels: number
  frames: number
  bits: WavBits
}

function dataBytes({ channels, frames, bits }: WavLayout): number {
  return (frames * channels * bits) / 8
}

/** What must follow the samples: a chunk is padded to an even length. */
export function wavPadding(layout: WavLayout): Uint8Array<ArrayBuffer> {
  return new Uint8Array(dataBytes(layout) % 2)
}

export function wavHeader(layout: WavLayout): Uint8Array<ArrayBuffer> {
  const { sampleRate, channels, frames, bits } = layout
  const isFloat = bits === 32
  const header = new Uint8Array(isFloat ? 58 : 44)
  const riffBytes = header.length - 8 + dataBytes(layout) + wavPadding(layout).length
  if (riffBytes > 0xffffffff)
    throw new UserError('a WAV file holds at most 4 GiB. Make it shorter, or use fewer bits.')

  let offset = 0
  function put(...fields: (string | [value: number, bytes: number])[]): void {
    for (const field of fields) {
      if (typeof field === 'string')
        for (const letter of field) header[offset++] = letter.charCodeAt(0)
      else for (let byte = 0; byte < field[1]; byte++) header[offset++] = field[0] >>> (8 * byte)
    }
  }
  const frameBytes = (channels * bits) / 8
  put(
    'RIFF',
    [riffBytes, 4],
    'WAVEfmt ',
    [isFloat ? 18 : 16, 4],
    [isFloat ? 3 : 1, 2],
    [channels, 2],
  )
  put([sampleRate, 4], [sampleRate * frameBytes, 4], [frameBytes, 2], [bits, 2])
  if (isFloat) put([0, 2], 'fact', [4, 4], [frames, 4])
  put('data', [dataBytes(layout), 4])
  return header
}

/** Returns a function that interleaves chunk after chunk. 16-bit samples get triangular dither. */
export function wavEncoder(
  bits: WavBits,
): (channels: readonly Float32Array[]) => Uint8Array<ArrayBuffer> {
  const random = seededRandom(1)
  const fullScale = 2 ** (bits - 1)
  return (channels) => {
    const bytes = new Uint8Array((channels[0].length * channels.length * bits) / 8)
    const floats = new Float32Array(bytes.buffer, 0, bits === 32 ? bytes.length / 4 : 0)
    for (let frame = 0, index = 0; frame < channels[0].length; frame++) {
      for (let channel = 0; channel < channels.length; channel++) {
        if (bits === 32) {
          floats[index++] = channels[channel][frame]
          continue
        }
        const scaled =
          channels[channel][frame] * fullScale + (bits === 16 ? random() - random() : 0)
        const whole = Math.max(-fullScale, Math.min(fullScale - 1, Math.round(scaled)))
        for (let shift = 0; shift < bits; shift += 8) bytes[index++] = whole >> shift
      }
    }
    return bytes
  }
}
