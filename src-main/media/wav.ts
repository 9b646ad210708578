import { UserError } from '../../src-core/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { PCM, type PcmEncoding, type PcmLayout } from './pcm.ts'

type Format = Pick<PcmLayout, 'sampleRate' | 'channels' | 'encoding'>

const EXTENSIBLE = 0xfffe
const SIZE_IS_ELSEWHERE = 0xffffffff
const MOST_CHUNKS = 10_000

/** By format tag, then bytes in a sample. */
const ENCODINGS: Record<number, Record<number, PcmEncoding | undefined> | undefined> = {
  1: { 1: 'u8', 2: 's16', 3: 's24', 4: 's32' },
  3: { 4: 'f32', 8: 'f64' },
  6: { 1: 'alaw' },
  7: { 1: 'mulaw' },
}

const CUT_SHORT = 'the WAV file is cut short before its sound begins. Copy or export it again.'

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

export function isWav(source: ByteSource): boolean {
  const start = source.read(0, 12).toString('latin1')
  return /^(RIFF|RIFX|RF64|BW64)/.test(start) && 'WAVE'.startsWith(start.slice(8))
}

function readFormat(body: Buffer, little: boolean): Format {
  if (body.length < 16) throw new UserError(CUT_SHORT)
  const view = viewOf(body)
  const stated = view.getUint16(0, little)
  const tag = stated === EXTENSIBLE && body.length >= 28 ? view.getUint32(24, little) : stated
  const bits = view.getUint16(14, little)
  const encoding = ENCODINGS[tag]?.[Math.ceil(bits / 8)]
  if (!encoding)
    throw new UserError(
      `this WAV encoding (format ${tag}, ${bits} bits) cannot be read. Export it as PCM.`,
    )
  return { channels: view.getUint16(2, little), sampleRate: view.getUint32(4, little), encoding }
}

function locateSamples(
  source: ByteSource,
  format: Format,
  dataOffset: number,
  statedBytes: number,
): Omit<PcmLayout, 'littleEndian'> {
  const frameBytes = Math.max(1, format.channels) * PCM[format.encoding].bytes
  const frames = Math.floor(Math.min(statedBytes, source.size - dataOffset) / frameBytes)
  const statedFrames = Math.floor(statedBytes / frameBytes)
  if (frames === 0 && statedFrames > 0) throw new UserError(CUT_SHORT)
  const seconds = (count: number): string => (count / format.sampleRate).toFixed(2)
  const warning = `The file is cut short: it holds ${seconds(frames)} s of the ${seconds(statedFrames)} s that its header states.`
  return { ...format, frames, dataOffset, warnings: frames < statedFrames ? [warning] : [] }
}

export function readWavLayout(source: ByteSource): PcmLayout {
  const littleEndian = source.read(0, 4).toString('latin1') !== 'RIFX'
  let format: Format | undefined
  let longDataBytes: number | undefined
  for (let offset = 12, count = 0; offset + 8 <= source.size && count < MOST_CHUNKS; count++) {
    const header = source.read(offset, 8)
    const id = header.toString('latin1', 0, 4)
    const size = viewOf(header).getUint32(4, littleEndian)
    const body = source.read(offset + 8, Math.min(size, 40))
    if (id === 'fmt ') format = readFormat(body, littleEndian)
    if (id === 'ds64' && body.length >= 16) longDataBytes = Number(body.readBigUInt64LE(8))
    if (id === 'data') {
      if (!format)
        throw new UserError(
          'the WAV file is damaged: it does not state its format before its sound.',
        )
      const bytes = size === SIZE_IS_ELSEWHERE ? (longDataBytes ?? source.size - offset - 8) : size
      return { ...locateSamples(source, format, offset + 8, bytes), littleEndian }
    }
    offset += 8 + size + (size % 2)
  }
  throw new UserError(CUT_SHORT)
}
