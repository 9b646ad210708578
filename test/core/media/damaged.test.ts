import fc from 'fast-check'
import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { UserError } from '../../../src-core/errors.ts'
import { sourceOf, withoutLeadingTags } from '../../../src-core/media/byte-source.ts'
import { flacFrames } from '../../../src-core/media/flac-frames.ts'
import { identify } from '../../../src-core/media/identify.ts'
import { mp3Pieces } from '../../../src-core/media/mp3-pieces.ts'
import { oggPages } from '../../../src-core/media/ogg-pages.ts'
import { openPcm } from '../../../src-core/media/pcm-file.ts'
import { dataPath, hasData } from '../../support/files.ts'

const NAMES = hasData
  ? readdirSync(dataPath('formats')).filter((name) => !name.endsWith('.csv'))
  : ['none']

/** Gives what is wrong with the outcome, if anything. */
function faultOfParsing(bytes) {
  function read(offset, length) {
    if (!Number.isInteger(offset) || offset < 0 || length > 2 ** 22)
      throw new RangeError(`Read ${length} at ${offset}.`)
    return bytes.subarray(offset, offset + length)
  }
  try {
    const source = withoutLeadingTags({ size: bytes.length, read })
    const file = openPcm(source)
    if (file)
      return (
        file.frames > bytes.length ||
        !file
          .channel(0)
          .read(file.frames - 64, 128)
          .every(Number.isFinite)
      )
    const { stream } = identify(source)
    return (
      stream !== undefined &&
      !(stream.start <= stream.end && stream.end <= bytes.length && stream.likelyFrames >= 0)
    )
  } catch (error) {
    return !(error instanceof UserError) && error
  }
}

it.skipIf(!hasData).each(NAMES)(
  '%s, cut or damaged anywhere, parses within its bytes or is refused',
  (name) => {
    const whole = readFileSync(dataPath(`formats/${name}`))
    const place = fc.oneof(
      fc.nat(140),
      fc.nat(260).map((back) => Math.max(0, whole.length - back)),
    )
    const edits = fc.array(fc.tuple(place, fc.oneof(fc.constantFrom(0, 255), fc.nat(255))), {
      maxLength: 6,
    })
    fc.assert(
      fc.property(edits, fc.oneof(place, fc.constant(whole.length)), (changes, length) => {
        const bytes = new Uint8Array(whole.subarray(0, length))
        for (const [at, value] of changes) bytes[at] = value
        expect(faultOfParsing(bytes)).toBe(false)
      }),
      { numRuns: 200 },
    )
  },
)

it.skipIf(!hasData)(
  'walks an MP3 with any stretch cut out to its end, and says that it is damaged',
  () => {
    const whole = readFileSync(dataPath('formats/mp3-stereo.mp3'))
    function piecesOf(bytes) {
      const source = withoutLeadingTags(sourceOf(bytes))
      const pieces = [...mp3Pieces(source, identify(source).stream.start)]
      expect(pieces.at(-1).end).toBe(source.size)
      return pieces
    }
    expect(piecesOf(whole).some(({ isDamaged }) => isDamaged)).toBe(false)
    const place = fc.integer({ min: whole.length >> 2, max: whole.length >> 1 })
    fc.assert(
      fc.property(place, fc.integer({ min: 1, max: 3000 }), (at, lost) => {
        const cut = Buffer.concat([whole.subarray(0, at), whole.subarray(at + lost)])
        expect(piecesOf(cut).some(({ isDamaged }) => isDamaged)).toBe(true)
      }),
      { numRuns: 50 },
    )
  },
)

it.skipIf(!hasData)('loses only the FLAC frame that is harmed, or one beside it too', () => {
  const whole = new Uint8Array(readFileSync(dataPath('formats/flac-mono.flac')))
  const { start, end } = identify(sourceOf(whole)).stream
  const framesOf = (bytes) => [...flacFrames(sourceOf(bytes), start, end)]
  const frames = framesOf(whole)
  expect(frames.reduce((sum, { bytes }) => sum + bytes.length, start)).toBe(end)
  const place = fc.oneof(
    fc.integer({ min: start, max: end - 1 }),
    fc.tuple(fc.constantFrom(...frames.slice(0, -1)), fc.nat(7)).map(([{ end }, on]) => end + on),
  )
  fc.assert(
    fc.property(place, fc.integer({ min: 1, max: 255 }), (at, flipped) => {
      const found = framesOf(whole.with(at, whole[at] ^ flipped))
      const kept = found.filter(({ bytes }) => bytes.length > 0)
      expect(found.some(({ isDamaged }) => isDamaged)).toBe(true)
      expect(frames.length - kept.length).toBeOneOf([1, 2])
      expect(kept.some(({ bytes, end }) => end - bytes.length <= at && at < end)).toBe(false)
    }),
    { numRuns: 100 },
  )
})

it.skipIf(!hasData)('gives only Ogg pages that are unharmed, and says when one is left out', () => {
  const whole = new Uint8Array(readFileSync(dataPath('formats/ogg-vorbis.ogg')))
  const pagesOf = (bytes) => [...oggPages(sourceOf(bytes))]
  const pages = pagesOf(whole)
  expect(pages.reduce((sum, { bytes }) => sum + bytes.length, 0)).toBe(whole.length)
  const place = fc.oneof(
    fc.nat(whole.length - 1),
    fc.tuple(fc.constantFrom(...pages.slice(0, -1)), fc.nat(30)).map(([{ end }, on]) => end + on),
  )
  fc.assert(
    fc.property(place, fc.integer({ min: 1, max: 255 }), (at, flipped) => {
      const found = pagesOf(whole.with(at, whole[at] ^ flipped))
      const harmed = pages.findIndex(({ end }) => end > at)
      expect(found.some(({ isDamaged }) => isDamaged)).toBe(true)
      expect(found.filter(({ isDamaged }) => !isDamaged).map(({ end }) => end)).toEqual(
        pages.toSpliced(harmed, 1).map(({ end }) => end),
      )
      expect(pagesOf(whole.subarray(0, at)).every(({ end }) => end <= at)).toBe(true)
    }),
    { numRuns: 100 },
  )
})
