import { openSync, writeFileSync } from 'node:fs'
import { extname } from 'node:path'
import type { Progress } from '../../src-core/api/call.ts'
import type { AudioFacts } from '../../src-core/api/recordings.ts'
import { resampledStream, type AudioStream } from '../../src-core/dsp/audio-stream.ts'
import { gainToDb, peakOf } from '../../src-core/dsp/levels.ts'
import { wavEncoder, wavHeader, wavPadding, type WavBits } from '../../src-core/dsp/wav-bytes.ts'
import { UserError } from '../../src-core/errors.ts'
import {
  AUDIO_FORMATS,
  MOST_COMPRESSED_CHANNELS,
  nearestRate,
  RATES_HZ,
  type AudioFormat,
} from '../../src-core/media/audio-formats.ts'
import { wavCueChunks } from '../../src-core/media/wav-cues.ts'
import { aboutFile } from '../files/file-errors.ts'
import { withDescriptor } from './file-bytes.ts'

export interface AudioTarget {
  path: string
  /** Without one, the extension picks it. */
  format?: AudioFormat
  /** Without them WAV is float, and FLAC has 24. */
  bits?: WavBits
  /** Without one the stream keeps its own, as far as the format allows. */
  rate?: number
  /** Only WAV keeps them. */
  cues?: AudioFacts['cues']
}

export interface WrittenAudio {
  sampleRate: number
  channels: number
  frames: number
  peak: number
  warnings: string[]
}

function formatOf({ path, format, bits, rate }: AudioTarget, channels: number): AudioFormat {
  const extension = format ?? (extname(path).slice(1).toLowerCase() || 'wav')
  const known = AUDIO_FORMATS.find((candidate) => candidate === extension)
  if (!known) throw new UserError(`.${extension} files cannot be written. Use .wav, .flac or .m4a.`)
  if (known === 'wav') return known
  const name = known.toUpperCase()
  if (known === 'flac' && bits === 32)
    throw new UserError('FLAC has no floating point. Choose 16 or 24 bits, or WAV.')
  if (channels > MOST_COMPRESSED_CHANNELS)
    throw new UserError(`${name} holds at most ${MOST_COMPRESSED_CHANNELS} channels. Choose WAV.`)
  if (rate && !RATES_HZ[known].includes(rate))
    throw new UserError(
      `${name} cannot be written at ${rate} Hz. Choose from ${RATES_HZ[known].join(', ')}.`,
    )
  return known
}

function writeWav({ path, bits = 32, cues = [] }: AudioTarget, stream: AudioStream): Promise<void> {
  const layout = { ...stream, bits }
  const encode = wavEncoder(bits)
  const frameAt = (timeS: number): number => Math.round(timeS * stream.sampleRate)
  const trailer = wavCueChunks(
    cues.map(({ name, startS, endS }) => ({
      name,
      start: frameAt(startS),
      frames: frameAt(endS) - frameAt(startS),
    })),
  )
  return withDescriptor(openSync(path, 'w'), (file) => {
    writeFileSync(file, wavHeader(layout, trailer.length))
    for (const chunk of stream.chunks) writeFileSync(file, encode(chunk))
    writeFileSync(file, wavPadding(layout))
    writeFileSync(file, trailer)
  })
}

/** Writes chunk by chunk, and never normalises. */
export async function writeAudio(
  target: AudioTarget,
  source: AudioStream,
  progress?: Progress,
): Promise<WrittenAudio> {
  try {
    const format = formatOf(target, source.channels)
    const stream = resampledStream(source, target.rate ?? nearestRate(format, source.sampleRate))
    const { sampleRate, channels, frames } = stream
    let [peak, written] = [0, 0]
    function* watched(): Generator<readonly Float32Array[]> {
      for (const chunk of stream.chunks) {
        peak = Math.max(peak, ...chunk.map(peakOf))
        yield chunk
        progress?.((written += chunk[0].length) / frames, 'Writing')
      }
    }
    const output = { sampleRate, channels, frames, chunks: watched() }
    if (format === 'wav') await writeWav(target, output)
    else {
      if (frames === 0) throw new UserError('there is no sound to write. Make it longer.')
      const { writeCompressed } = await import('./write-compressed.ts')
      await writeCompressed(target.path, format, target.bits === 16 ? 16 : 24, output)
    }
    const warnings =
      peak > 1
        ? [`The sound peaks ${gainToDb(peak).toFixed(1)} dB over full scale, so it clips.`]
        : []
    return { sampleRate, channels, frames, peak, warnings }
  } catch (error) {
    throw aboutFile(target.path, error)
  }
}
