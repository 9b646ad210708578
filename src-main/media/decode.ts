import type { Progress } from '../../src-core/api/call.ts'
import { UserError } from '../../src-core/errors.ts'
import type { ByteSource } from '../../src-core/media/byte-source.ts'
import { identify } from '../../src-core/media/identify.ts'
import { decodeStream } from './decode-stream.ts'
import { decodeWithFfmpeg, findFfmpeg } from './ffmpeg.ts'

/** Decodes a compressed file into a float WAV file, and returns its warnings. */
export async function decode(
  path: string,
  source: ByteSource,
  descriptor: number,
  progress?: Progress,
): Promise<string[]> {
  const { stream, container } = identify(source)
  const warnings = stream && (await decodeStream(source, stream, descriptor, progress))
  if (warnings) return warnings
  if (!container || (stream && !findFfmpeg()))
    throw new UserError(
      'the file is damaged or cut short: none of its sound can be decoded. Copy or export it again.',
    )
  return decodeWithFfmpeg(path, container, descriptor, progress)
}
