import { closeSync, openSync, writeFileSync } from 'node:fs'
import { extname } from 'node:path'
import type { Progress } from '../../src-core/api/call.ts'
import { resampledStream, type AudioStream } from '../../src-core/dsp/audio-stream.ts'
import { gainToDb, peakOf } from '../../src-core/dsp/levels.ts'
import { wavEncoder, wavHeader, wavPadding, type WavBits } from '../../src-core/dsp/wav-bytes.ts'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile } from '../files/file-errors.ts'

/** The extension picks the format. Without a rate the stream keeps its own; without bits it is float. */
export interface AudioTarget {
  path: string
  bits?: WavBits
  rate?: number
}

export interface WrittenAudio {
  sampleRate: number
  channels: number
  frames: number
  peak: number
  warnings: string[]
}

function writeWav(
  { path, bits = 32 }: AudioTarget,
  stream: AudioStream,
  progress?: Progress,
): number {
  const layout = { ...stream, bits }
  const encode = wavEncoder(bits)
  const file = openSync(path, 'w')
  let [peak, written] = [0, 0]
  try {
    writeFileSync(file, wavHeader(layout))
    for (const chunk of stream.chunks) {
      peak = Math.max(peak, ...chunk.map(peakOf))
      writeFileSync(file, encode(chunk))
      progress?.((written += chunk[0].length) / stream.frames, 'Writing')
    }
    writeFileSync(file, wavPadding(layout))
    return peak
  } finally {
    closeSync(file)
  }
}

/** Writes chunk by chunk, and never normalises. */
export async function writeAudio(
  target: AudioTarget,
  source: AudioStream,
  progress?: Progress,
): Promise<WrittenAudio> {
  try {
    const extension = extname(target.path).toLowerCase()
    if (!['', '.wav'].includes(extension))
      throw new UserError(`${extension} files cannot be written. Use .wav.`)
    const stream = resampledStream(source, target.rate ?? source.sampleRate)
    const peak = writeWav(target, stream, progress)
    const warnings =
      peak > 1
        ? [`The sound peaks ${gainToDb(peak).toFixed(1)} dB over full scale, so it clips.`]
        : []
    return {
      sampleRate: stream.sampleRate,
      channels: stream.channels,
      frames: stream.frames,
      peak,
      warnings,
    }
  } catch (error) {
    throw aboutFile(target.path, error)
  }
}
