import { UserError } from '../errors.ts'
import type { ByteSource } from './byte-source.ts'
import type { CompressedStream } from './compressed.ts'
import { containerOf } from './containers.ts'
import { readFlacStream } from './flac.ts'
import { checkFormat, checkLength, NOT_AUDIO } from './limits.ts'
import { readMp3Stream } from './mp3.ts'
import { readOggStream } from './ogg.ts'

/** A stream for one of our decoders, a container for ffmpeg, or both. */
export interface Identity {
  stream?: CompressedStream
  container?: string
}

/** For a file that is not plain PCM. By its headers, it refuses one that is unknown or past a limit. */
export function identify(source: ByteSource): Identity {
  const container = containerOf(source)
  const stream = container
    ? (readFlacStream(source) ?? readOggStream(source))
    : readMp3Stream(source)
  if (stream) {
    checkFormat(stream.sampleRate, stream.channels)
    checkLength(stream.likelyFrames / stream.sampleRate)
  } else if (!container) throw new UserError(NOT_AUDIO)
  return { stream, container }
}
