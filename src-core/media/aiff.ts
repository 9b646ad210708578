import { viewOf } from '../bytes.ts'
import { UserError } from '../errors.ts'
import { lettersAt, type ByteSource } from './byte-source.ts'
import { bodyOf, chunksOf, labelOf, type Chunk } from './chunks.ts'
import { checkFormat, CUT_BEFORE_SOUND, MOST_CUES } from './limits.ts'
import { PCM, type Cue, type PcmEncoding, type PcmFormat, type PcmLayout } from './pcm.ts'
import { countFrames, runsOn, sizeToEnd } from './sound-chunk.ts'

const INTEGERS: PcmEncoding[] = ['s8', 's16', 's24', 's32']
const INTEGER_TYPES = ['none', 'twos', 'sowt', 'in24', 'in32']
const OTHER_TYPES = new Map<string, PcmEncoding>([
  ['fl32', 'f32'],
  ['fl64', 'f64'],
  ['alaw', 'alaw'],
  ['ulaw', 'mulaw'],
  ['raw ', 'u8'],
])

/** The sound chunk starts with an offset and a block size. */
const SOUND_HEADER_BYTES = 8

export function isAiff(source: ByteSource): boolean {
  return /^FORM.{4}AIF[FC]/s.test(lettersAt(source, 0, 12))
}

function readFormat(body: Uint8Array, hasType: boolean): PcmFormat | undefined {
  if (body.length < 18) throw new UserError(CUT_BEFORE_SOUND)
  const view = viewOf(body)
  const channels = view.getUint16(0)
  // An 80-bit float: a biased exponent, then a mantissa with its leading one.
  const sampleRate = Math.round(view.getUint32(10) * 2 ** (view.getUint16(8) - 16383 - 31))
  checkFormat(sampleRate, channels)
  const type = hasType ? String.fromCharCode(...body.subarray(18, 22)).toLowerCase() : 'none'
  const encoding = INTEGER_TYPES.includes(type)
    ? INTEGERS[Math.ceil(view.getUint16(6) / 8) - 1]
    : OTHER_TYPES.get(type)
  return encoding && { sampleRate, channels, encoding, littleEndian: type === 'sowt' }
}

function readMarkers(body: Uint8Array): Cue[] {
  const view = viewOf(body)
  const count = body.length < 2 ? 0 : Math.min(view.getUint16(0), MOST_CUES)
  const cues: Cue[] = []
  for (let at = 2; cues.length < count && at + 7 <= body.length;) {
    const end = at + 7 + body[at + 6]
    cues.push({
      name: labelOf(body.subarray(at + 7, end)),
      start: view.getUint32(at + 2),
      frames: 0,
    })
    at = end + (end % 2)
  }
  return cues
}

/** Gives nothing for an AIFF-C file whose sound is compressed. */
export function readAiffLayout(source: ByteSource): PcmLayout | undefined {
  const chunks = new Map<string, Chunk>()
  let hasRunOn = false
  for (const chunk of chunksOf(source, 12, false)) {
    if (chunks.has(chunk.id)) continue
    chunks.set(chunk.id, chunk)
    if (chunk.id !== 'SSND') continue
    hasRunOn = runsOn(source, chunk, false)
    if (hasRunOn) chunk.size = sizeToEnd(source, chunk)
  }
  const common = bodyOf(source, chunks.get('COMM'))
  const format = readFormat(common, lettersAt(source, 8, 4) === 'AIFC')
  if (!format) return undefined
  const outer = chunks.get('SSND')
  if (!outer || outer.start + SOUND_HEADER_BYTES > source.size)
    throw new UserError(CUT_BEFORE_SOUND)

  const skipped = SOUND_HEADER_BYTES + viewOf(source.read(outer.start, 4)).getUint32(0)
  const countedBytes = viewOf(common).getUint32(2) * format.channels * PCM[format.encoding].bytes
  const size = Math.min(Math.max(0, outer.size - skipped), (!hasRunOn && countedBytes) || Infinity)
  const sound = { ...outer, start: outer.start + skipped, size }
  return {
    ...format,
    ...countFrames(source, format, sound, hasRunOn),
    dataOffset: sound.start,
    cues: readMarkers(bodyOf(source, chunks.get('MARK'))),
  }
}
