import type { Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { isAiff, readAiffLayout } from './aiff.ts'
import type { ByteSource } from './byte-source.ts'
import { checkLength } from './limits.ts'
import { decodeChannel, PCM, type Cue, type PcmEncoding, type PcmLayout } from './pcm.ts'
import { isWav, readWavLayout } from './wav.ts'

export interface AudioFile {
  sampleRate: number
  channels: number
  frames: number
  encoding: PcmEncoding
  /** In order of time, and all inside the recording. */
  cues: Cue[]
  warnings: string[]
  /** How many samples read so far were not finite, and so were zeroed. */
  invalidSamples: number
  channel(index: number): Signal
}

const PIECE_FRAMES = 32_768

function pcmFile(source: ByteSource, layout: PcmLayout): AudioFile {
  const { sampleRate, channels, frames, encoding, warnings, dataOffset } = layout
  const frameBytes = channels * PCM[encoding].bytes
  const cues = layout.cues
    .filter(({ start }) => start <= frames)
    .map((cue) => ({ ...cue, frames: Math.min(cue.frames, frames - cue.start) }))
    .sort((a, b) => a.start - b.start)
  const file = {
    sampleRate,
    channels,
    frames,
    encoding,
    cues,
    warnings,
    invalidSamples: 0,
    channel,
  }
  const spare = new Uint8Array(Math.min(frames, PIECE_FRAMES) * frameBytes)
  let last: { from: number; to: number; bytes: Uint8Array } | undefined

  /** Channels that are read side by side share one read of the file. */
  function bytesOf(from: number, to: number): Uint8Array {
    if (last?.from !== from || last.to !== to)
      last = {
        from,
        to,
        bytes: source.read(dataOffset + from * frameBytes, (to - from) * frameBytes, spare),
      }
    return last.bytes
  }

  function channel(index: number): Signal {
    if (index >= channels)
      throw new UserError(`there is no channel ${index + 1}; the recording has ${channels}.`)
    function read(start: number, length: number, into?: Float32Array): Float32Array {
      const samples = into ?? new Float32Array(length)
      const end = Math.min(frames, start + length)
      into?.fill(0, 0, Math.max(0, -start)).fill(0, Math.max(0, end - start))
      for (let from = Math.max(0, start); from < end; from += PIECE_FRAMES) {
        const bytes = bytesOf(from, Math.min(end, from + PIECE_FRAMES))
        file.invalidSamples += decodeChannel(bytes, layout, index, samples.subarray(from - start))
      }
      return samples
    }
    return { sampleRate, frames, read }
  }

  return file
}

/** Opens uncompressed WAV or AIFF, reading only its header. Gives nothing for any other file. */
export function openPcm(source: ByteSource): AudioFile | undefined {
  const layout = isWav(source) ? readWavLayout(source) : isAiff(source) && readAiffLayout(source)
  if (!layout) return undefined
  if (layout.frames === 0) throw new UserError('the file is empty: it has a header but no sound.')
  checkLength(layout.frames / layout.sampleRate)
  return pcmFile(source, layout)
}
