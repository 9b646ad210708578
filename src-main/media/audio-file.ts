import { openSync } from 'node:fs'
import type { Progress } from '../../src-core/api/call.ts'
import type { Signal } from '../../src-core/dsp/signal.ts'
import { UserError } from '../../src-core/errors.ts'
import { withoutLeadingTags } from '../../src-core/media/byte-source.ts'
import { CUT_BEFORE_SOUND } from '../../src-core/media/limits.ts'
import { openPcm, type AudioFile } from '../../src-core/media/pcm-file.ts'
import { aboutFile } from '../files/file-errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import { bytesOfDescriptor, openForReading, openScratch, withDescriptor } from './file-bytes.ts'

export type { AudioFile }

/** One channel of a file. Channels count from 0. */
export interface SoundFile extends NamedFile {
  channel: number
}

export interface Decoding {
  /** Keeps a compressed file's samples here, as a WAV file. Otherwise they last as long as the work. */
  keepAt?: string
  progress?: Progress
}

/** Keeps the file, in any format, open for as long as `work` runs. Every error names it. */
export async function withAudioFile<Result>(
  { path, name }: NamedFile,
  work: (file: AudioFile) => Result | Promise<Result>,
  { keepAt, progress }: Decoding = {},
): Promise<Result> {
  try {
    return await withDescriptor(openForReading(path), async (original) => {
      const whole = bytesOfDescriptor(original)
      if (whole.size === 0) throw new UserError('the file is empty.')
      const source = withoutLeadingTags(whole)
      if (source.size === 0) throw new UserError(CUT_BEFORE_SOUND)
      const plain = openPcm(source)
      if (plain) return work(plain)

      const { decode } = await import('./decode.ts')
      return withDescriptor(keepAt ? openSync(keepAt, 'w+') : openScratch(), async (copy) => {
        const warnings = await decode(path, source, copy, progress)
        const file = openPcm(bytesOfDescriptor(copy))
        if (!file) throw new UserError('the file could not be decoded. Convert it to WAV or FLAC.')
        return work(Object.assign(file, { warnings }))
      })
    })
  } catch (error) {
    throw aboutFile(name, error)
  }
}

/**
 * The same for one channel, with the file's warnings, each of which names it. One more joins them
 * when a read meets samples that are not numbers.
 */
export function withSound<Result>(
  sound: SoundFile,
  work: (signal: Signal, warnings: string[]) => Result | Promise<Result>,
): Promise<Result> {
  return withAudioFile(sound, (file) => {
    const warnings = file.warnings.map((warning) => `${sound.name}: ${warning}`)
    const signal = file.channel(sound.channel)
    function read(start: number, length: number, spare?: Float32Array): Float32Array {
      const wasClean = file.invalidSamples === 0
      const samples = signal.read(start, length, spare)
      if (wasClean && file.invalidSamples > 0)
        warnings.push(
          `${sound.name}: Some samples are not a number (NaN or infinite), and read as silence.`,
        )
      return samples
    }
    return work({ ...signal, read }, warnings)
  })
}
