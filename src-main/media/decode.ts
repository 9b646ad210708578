import type { Progress } from '../../src-core/api/call.ts'
import { UserError } from '../../src-core/errors.ts'
import type { ByteSource } from '../../src-core/media/byte-source.ts'
import { containerOf } from '../../src-core/media/containers.ts'
import { readFlacStream } from '../../src-core/media/flac.ts'
import { checkFormat, checkLength, NOT_AUDIO } from '../../src-core/media/limits.ts'
import { readMp3Stream } from '../../src-core/media/mp3.ts'
import { readOggStream } from '../../src-core/media/ogg.ts'
import { decodeStream } from './decode-stream.ts'
import { decodeWithFfmpeg, findFfmpeg } from './ffmpeg.ts'

/** Decodes a compressed file into a float WAV file, and returns its warnings. */
export async function decode(
  path: string,
  source: ByteSource,
  descriptor: number,
  progress?: Progress,
): Promise<string[]> {
  const container = containerOf(source)
  const stream = container
    ? (readFlacStream(source) ?? readOggStream(source))
    : readMp3Stream(source)
  if (stream) {
    checkFormat(stream.sampleRate, stream.channels)
    checkLength(stream.likelyFrames / stream.sampleRate)
    const warnings = await decodeStream(source, stream, descriptor, progress)
    if (warnings) return warnings
    if (!container || !findFfmpeg())
      throw new UserError(
        'the file is damaged or cut short: none of its sound can be decoded. Copy or export it again.',
      )
  }
  if (!container) throw new UserError(NOT_AUDIO)
  return decodeWithFfmpeg(path, container, descriptor, progress)
}
