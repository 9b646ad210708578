import fc from 'fast-check'
import { expect, it } from 'vitest'
import { wavHeader } from '../../../src-core/dsp/wav-bytes.ts'
import { sourceOf } from '../../../src-core/media/byte-source.ts'
import { openPcm } from '../../../src-core/media/pcm-file.ts'
import { survey } from '../../../src-core/media/survey.ts'
import { wavCueChunks } from '../../../src-core/media/wav-cues.ts'
import { wavBytes } from '../../support/files.ts'
import { sine } from '../../support/sound.ts'

const open = (bytes) => openPcm(sourceOf(bytes))
const samplesOf = (file, channel = 0) => file.channel(channel).read(0, file.frames)
const warningsOf = (samples, bits) => survey(open(wavBytes([samples], 44_100, bits))).warnings
const TONE = sine(440, 0.1, 0.5)

function chunk(id, body, isPadded = true) {
  const header = Buffer.from(`${id}\0\0\0\0`)
  header.writeUInt32LE(body.length, 4)
  return Buffer.concat([header, body, Buffer.alloc(isPadded ? body.length % 2 : 0)])
}

/** A file that is all zeros after its header, and takes no memory. */
function sparse(header, size) {
  return { size, read: (at, length) => Uint8Array.from({ length }, (_, i) => header[at + i] ?? 0) }
}

it('reads integers of every width, in either byte order, past padded and unpadded chunks', () => {
  const cases = fc.record({
    width: fc.integer({ min: 1, max: 4 }),
    values: fc.array(fc.integer({ min: -128, max: 127 }), { minLength: 1, maxLength: 30 }),
    extra: fc.uint8Array({ maxLength: 9 }),
    isPadded: fc.boolean(),
    isBig: fc.boolean(),
  })
  fc.assert(
    fc.property(cases, ({ width, values, extra, isPadded, isBig }) => {
      const ordered = (bytes) => (isBig ? bytes.reverse() : bytes)
      const field = (value, size) =>
        ordered(Array.from({ length: size }, (_, i) => (value >> (8 * i)) & 255))
      const part = (id, body) => [
        ...Buffer.from(id),
        ...field(body.length, 4),
        ...body,
        ...(isPadded && body.length % 2 ? [0] : []),
      ]
      const format = [
        field(1, 2),
        field(1, 2),
        field(8000, 4),
        field(8000 * width, 4),
        field(width, 2),
        field(8 * width, 2),
      ]
      const data = values.flatMap((value) =>
        field(width === 1 ? value + 128 : value << (8 * width - 8), width),
      )
      const body = [
        ...Buffer.from('WAVE'),
        ...part('odd ', [...extra]),
        ...part('fmt ', format.flat()),
        ...part('data', data),
        ...part('tail', [...extra]),
      ]
      const file = open(Uint8Array.from(part(isBig ? 'RIFX' : 'RIFF', body)))
      expect([...samplesOf(file)]).toEqual(values.map((value) => value / 128))
      expect(file.warnings).toEqual([])
    }),
  )
})

it('opens a file cut anywhere as far as it goes, with a warning', () => {
  const whole = wavBytes([TONE, TONE])
  fc.assert(
    fc.property(fc.integer({ min: 66, max: whole.length - 1 }), (length) => {
      const file = open(whole.subarray(0, length))
      expect(file.frames).toBe(Math.floor((length - 58) / 8))
      expect(file.warnings).toEqual([expect.stringContaining('cut short')])
    }),
  )
})

it.each([0, 400])('reads all of a file whose recorder left its length at %i', (stated) => {
  const bytes = wavBytes([TONE])
  bytes.writeUInt32LE(stated + 50, 4)
  bytes.writeUInt32LE(stated, 54)
  expect(samplesOf(open(bytes))).toEqual(TONE)
  expect(open(bytes).warnings).toEqual([expect.stringContaining('loses power')])
})

it('does not take trailing tags, chunks or padding for sound', () => {
  const trailers = [
    Buffer.alloc(5000),
    Buffer.from('ID3'.padEnd(5000, 'x')),
    chunk('iXML', Buffer.alloc(5001, 65), false),
  ]
  for (const trailer of trailers)
    expect(open(Buffer.concat([wavBytes([TONE]), trailer]))).toMatchObject({
      frames: TONE.length,
      warnings: [],
    })
})

it.each([0, 0xffffffff])('leaves a tag out of a sound whose length was left at %i', (stated) => {
  const bytes = Buffer.concat([wavBytes([TONE]), Buffer.from('TAG'.padEnd(128))])
  bytes.writeUInt32LE(stated, 54)
  expect(samplesOf(open(bytes))).toEqual(TONE)
})

it('reads back the cues and regions that it writes, in any script', () => {
  const cue = fc.record({
    name: fc.constantFrom('Idle', 'Überholen', '加速', 'x'),
    start: fc.nat(2000),
    frames: fc.nat(2000),
  })
  fc.assert(
    fc.property(fc.array(cue, { maxLength: 5 }), (cues) => {
      const file = open(Buffer.concat([wavBytes([TONE]), wavCueChunks(cues)]))
      expect(file.cues).toEqual(cues.toSorted((a, b) => a.start - b.start))
    }),
  )
})

it('writes RF64 from 4 GiB, and opens five hours of 32 channels from the header alone', () => {
  const layout = { sampleRate: 48_000, channels: 32, frames: 5 * 3600 * 48_000, bits: 24 }
  const header = wavHeader(layout)
  expect(Buffer.from(header).toString('latin1', 0, 4)).toBe('RF64')
  expect(openPcm(sparse(header, header.length + layout.frames * 96))).toMatchObject({
    frames: layout.frames,
    warnings: [],
  })
})

it.each([
  [{ frames: 13 * 3600 * 8000 }, 'limit of 12 hours'],
  [{ channels: 65 }, 'limit is 1 to 64'],
  [{ sampleRate: 1e6 }, 'limit is 1000 to 768000 Hz'],
])('refuses %j, and names the limit', (change, message) => {
  const header = wavHeader({ sampleRate: 8000, channels: 1, frames: 10, bits: 16, ...change })
  expect(() => openPcm(sparse(header, 2 ** 30))).toThrow(message)
})

it('zeroes and counts samples that are not numbers', () => {
  const samples = Float32Array.of(0.5, NaN, Infinity, -0.5)
  expect([...samplesOf(open(wavBytes([samples])))]).toEqual([0.5, 0, 0, -0.5])
  expect(warningsOf(samples)).toEqual([expect.stringMatching(/^2 samples are not a number/)])
})

it('warns of clipping and DC offset, but not of a clean full-scale sine', () => {
  expect(warningsOf(sine(100, 1, 2), 16)).toEqual([
    expect.stringMatching(/^Clipping in channel 1.* 200 places/),
  ])
  expect(warningsOf(sine(100, 1, 0.5).map((x) => x + 0.1))).toEqual([
    expect.stringMatching(/^DC offset.* 10\.0%/),
  ])
  expect(warningsOf(sine(997, 1), 24)).toEqual([])
})

it('does not take a channel of RPM for clipped or off-centre sound', () => {
  const rpm = Float32Array.from({ length: 44_100 }, (_, i) => Math.min(1, 0.2 + i / 44_100))
  const offCentre = sine(100, 1, 0.1).map((x) => x + 0.1)
  const beside = (samples) => survey(open(wavBytes([rpm, samples], 44_100, 16))).warnings
  expect(beside(sine(100, 1, 0.5))).toEqual([])
  expect(beside(offCentre)).toEqual([expect.stringMatching(/^DC offset in channel 2: 10\.0%/)])
})

it('reads into a used array as into a new one, past both ends and over bad samples', () => {
  const signal = open(wavBytes([Float32Array.of(0.5, NaN, 0.25)])).channel(0)
  fc.assert(
    fc.property(fc.integer({ min: -9, max: 9 }), fc.nat(9), (start, length) => {
      const expected = Float32Array.from({ length }, (_, i) => [0.5, 0, 0.25][start + i] ?? 0)
      expect(signal.read(start, length, new Float32Array(length).fill(7))).toEqual(expected)
    }),
  )
})

it('keeps the markers of an AIFF file, whose names are padded to an even length', () => {
  const words = (...values) => Buffer.from(values.flatMap((value) => [value >> 8, value & 255]))
  const part = (id, ...body) =>
    Buffer.concat([Buffer.from(id), words(0, Buffer.concat(body).length), ...body])
  const marker = (id, frame, name) =>
    Buffer.concat([
      words(id, 0, frame),
      Buffer.of(name.length),
      Buffer.from(name.length % 2 ? name : `${name}\0`),
    ])
  const file = part(
    'FORM',
    Buffer.from('AIFF'),
    part('COMM', words(1, 0, 8000, 16, 0x400b, 0xfa00, 0, 0, 0)),
    part(
      'MARK',
      words(3),
      marker(1, 6000, 'Gear'),
      marker(2, 2000, 'Start'),
      marker(3, 9000, 'Late'),
    ),
    part('SSND', Buffer.alloc(8 + 16_000)),
  )
  expect(survey(open(file)).cues).toEqual([
    { name: 'Start', startS: 0.25, endS: 0.25 },
    { name: 'Gear', startS: 0.75, endS: 0.75 },
  ])
})
