import {
  ADTS,
  AudioSampleSink,
  BlobSource,
  Input,
  MATROSKA,
  MP4,
  MPEG_TS,
  QTFF,
  WEBM,
} from 'mediabunny'
import type { Task } from '../../../src-core/api/call.ts'
import { UPLOAD_CHUNK_BYTES } from '../../../src-core/api/uploads.ts'
import { wavHeader } from '../../../src-core/dsp/wav-bytes.ts'
import { Cancelled, naming, UserError } from '../../../src-core/errors.ts'
import { checkLength, NO_SOUND_TRACK } from '../../../src-core/media/limits.ts'
import { api } from '../../main-process/api.ts'

const NO_DECODER =
  'this window cannot decode the file, and ffmpeg was not found. Install ffmpeg, or convert the file to WAV or FLAC.'

/** A float WAV file, in pieces. */
async function* decoded(input: Input, task: Task): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const track = await input.getPrimaryAudioTrack()
  if (!track) throw new UserError(NO_SOUND_TRACK)
  const lengthS = await track.computeDuration()
  checkLength(lengthS)
  let isFirst = true
  for await (const sample of new AudioSampleSink(track).samples()) {
    const { sampleRate, numberOfChannels: channels, numberOfFrames, timestamp } = sample
    // What comes before time zero is the encoder's delay.
    const skipped = Math.min(numberOfFrames, Math.max(0, Math.round(-timestamp * sampleRate)))
    const bytes = new Uint8Array(4 * channels * numberOfFrames)
    sample.copyTo(bytes, { planeIndex: 0, format: 'f32' })
    sample.close()
    if (isFirst) yield wavHeader({ sampleRate, channels, frames: Infinity, bits: 32 })
    isFirst = false
    yield bytes.subarray(4 * channels * skipped)
    task.progress?.(timestamp / lengthS, 'Decoding')
  }
  if (isFirst) throw new UserError(NO_DECODER)
}

/** Decodes an M4A or video file with the window's own codecs, into an upload. */
export async function decodeInWindow(file: File, upload: string, task: Task): Promise<void> {
  const input = new Input({
    source: new BlobSource(file),
    formats: [MP4, QTFF, MATROSKA, WEBM, ADTS, MPEG_TS],
  })
  const waiting: BlobPart[] = []
  let waitingBytes = 0
  async function send(): Promise<void> {
    const bytes = new Uint8Array(await new Blob(waiting.splice(0)).arrayBuffer())
    waitingBytes = 0
    await api.uploads.append({ upload, bytes }, task)
  }
  try {
    for await (const piece of decoded(input, task)) {
      waiting.push(piece)
      if ((waitingBytes += piece.length) >= UPLOAD_CHUNK_BYTES / 2) await send()
    }
    await send()
  } catch (error) {
    const isKnown = error instanceof UserError || error instanceof Cancelled
    throw naming(file.name, isKnown ? error : new UserError(NO_DECODER))
  } finally {
    input.dispose()
  }
}
