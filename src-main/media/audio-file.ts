import type { Signal } from '../../src-core/dsp/signal.ts'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile, withFile } from '../files/file-errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import { openBytes, type ByteSource } from './byte-source.ts'
import { decodeChannel, PCM, type PcmLayout } from './pcm.ts'
import { isWav, readWavLayout } from './wav.ts'

/** One channel of a file. Channels count from 0. */
export interface SoundFile extends NamedFile {
  channel: number
}

export interface AudioFile {
  sampleRate: number
  channels: number
  frames: number
  warnings: string[]
  /** How many samples read so far were not finite, and so were zeroed. */
  invalidSamples: number
  channel(index: number): Signal
}

const RATE_RANGE = [1000, 768_000]
const MOST_CHANNELS = 64

function readLayout(source: ByteSource): PcmLayout {
  if (source.size === 0) throw new UserError('the file is empty.')
  if (!isWav(source)) throw new UserError('this is not a WAV audio file.')
  const layout = readWavLayout(source)
  if (layout.channels < 1 || layout.channels > MOST_CHANNELS) {
    throw new UserError(
      `the file states ${layout.channels} channels; the limit is 1 to ${MOST_CHANNELS}.`,
    )
  }
  if (layout.sampleRate < RATE_RANGE[0] || layout.sampleRate > RATE_RANGE[1]) {
    throw new UserError(
      `the file states a rate of ${layout.sampleRate} Hz; the limit is ${RATE_RANGE.join(' to ')} Hz.`,
    )
  }
  if (layout.frames === 0) throw new UserError('the file is empty: it has a header but no sound.')
  return layout
}

function pcmFile(source: ByteSource, layout: PcmLayout): AudioFile {
  const { sampleRate, channels, frames, warnings, dataOffset } = layout
  const frameBytes = channels * PCM[layout.encoding].bytes
  const file: AudioFile = { sampleRate, channels, frames, warnings, invalidSamples: 0, channel }

  function channel(index: number): Signal {
    if (index >= channels)
      throw new UserError(`there is no channel ${index + 1}; the recording has ${channels}.`)
    function read(start: number, length: number): Float32Array {
      const samples = new Float32Array(length)
      const [from, to] = [Math.max(0, start), Math.min(frames, start + length)]
      if (from >= to) return samples
      const bytes = source.read(dataOffset + from * frameBytes, (to - from) * frameBytes)
      file.invalidSamples += decodeChannel(bytes, layout, index, samples.subarray(from - start))
      return samples
    }
    return { sampleRate, frames, read }
  }

  return file
}

/** Keeps the file open for as long as `work` runs. Every error names it. */
export async function withAudioFile<Result>(
  { path, name }: NamedFile,
  work: (file: AudioFile) => Result | Promise<Result>,
): Promise<Result> {
  const source = withFile(name, () => openBytes(path))
  try {
    return await work(pcmFile(source, readLayout(source)))
  } catch (error) {
    throw aboutFile(name, error)
  } finally {
    source.close()
  }
}

/** The same for one channel, with the file's warnings, each of which names it. */
export function withSound<Result>(
  sound: SoundFile,
  work: (signal: Signal, warnings: string[]) => Result | Promise<Result>,
): Promise<Result> {
  return withAudioFile(sound, (file) =>
    work(
      file.channel(sound.channel),
      file.warnings.map((warning) => `${sound.name}: ${warning}`),
    ),
  )
}
