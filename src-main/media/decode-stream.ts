import { writeFileSync } from 'node:fs'
import type { Progress } from '../../src-core/api/call.ts'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { UserError } from '../../src-core/errors.ts'
import { lettersAt, type ByteSource } from '../../src-core/media/byte-source.ts'
import type { CompressedStream, Piece } from '../../src-core/media/compressed.ts'
import { flacFrames } from '../../src-core/media/flac-frames.ts'
import { checkLength, cutShortWarning } from '../../src-core/media/limits.ts'
import { mp3Pieces } from '../../src-core/media/mp3-pieces.ts'
import { oggPages } from '../../src-core/media/ogg-pages.ts'
import { errorCode } from '../files/file-errors.ts'
import { channelOrder, DECODERS, type Decoded } from './codecs.ts'

const DAMAGED = 'Part of the file is damaged or cut short, and is left out.'

/** The decoders print each fault as well as returning it. */
async function quietly(decode: () => Decoded | Promise<Decoded>): Promise<Decoded> {
  const { error, warn } = console
  console.error = console.warn = () => undefined
  try {
    return await decode()
  } finally {
    Object.assign(console, { error, warn })
  }
}

function piecesOf(source: ByteSource, { codec, start, end }: CompressedStream): Iterable<Piece> {
  if (lettersAt(source, 0, 4) === 'OggS') return oggPages(source)
  return codec === 'mp3' ? mp3Pieces(source, start) : flacFrames(source, start, end)
}

/** Writes a float WAV file, piece by piece. Returns its warnings, or nothing if no sound came out. */
export async function decodeStream(
  source: ByteSource,
  stream: CompressedStream,
  descriptor: number,
  progress?: Progress,
): Promise<string[] | undefined> {
  const { sampleRate, channels, statedFrames, ending } = stream
  const [order, encode] = [channelOrder(stream), wavEncoder(32)]
  const decoder = await DECODERS[stream.codec](stream)
  let [frames, isDamaged] = [0, false]

  function keep({ channelData, samplesDecoded, errors, sampleRate: rate }: Decoded): void {
    isDamaged ||= errors.length > 0
    const surplus = frames + samplesDecoded - (ending?.frames ?? 0)
    const count = samplesDecoded - (surplus === ending?.slackFrames ? surplus : 0)
    if (count <= 0) return
    if (channelData.length < channels || (rate > 0 && rate !== sampleRate))
      throw new RangeError('The format changes within the file.')
    if (frames === 0)
      writeFileSync(descriptor, wavHeader({ sampleRate, channels, frames: Infinity, bits: 32 }))
    writeFileSync(descriptor, encode(order.map((i) => channelData[i].subarray(0, count))))
    checkLength((frames += count) / sampleRate)
  }

  let isFlushed = true
  async function flush(): Promise<void> {
    if (decoder.flush && !isFlushed) keep(await quietly(decoder.flush.bind(decoder)))
    isFlushed = true
  }

  await decoder.ready
  try {
    for (const { bytes, end, ...piece } of piecesOf(source, stream)) {
      isDamaged ||= Boolean(piece.isDamaged)
      if (bytes.length === 0) continue
      keep(await quietly(() => decoder.decode(bytes)))
      isFlushed = false
      if (piece.isLast) await flush()
      progress?.(end / stream.end, 'Decoding')
    }
    await flush()
    decoder.free()
  } catch (error) {
    if (error instanceof UserError || errorCode(error)) throw error
    isDamaged = true
  }

  if (frames === 0) return undefined
  const statedS = stream.codec === 'flac' ? statedFrames / sampleRate : undefined
  if (stream.isCut) return [cutShortWarning(frames / sampleRate)]
  if (frames < statedFrames)
    return [cutShortWarning(frames / sampleRate, statedS, 'cut short or damaged')]
  return isDamaged ? [DAMAGED] : []
}
