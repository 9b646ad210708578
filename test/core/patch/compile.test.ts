import fc from 'fast-check'
import { crc32 } from 'node:zlib'
import { expect, it } from 'vitest'
import { EngineHost } from '../../../src-core/engine/host.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { formatPatch } from '../../../src-core/patch/file.ts'
import { patchFromImage } from '../../../src-core/patch/image-source.ts'
import { imageCrc, readImage, writeImage } from '../../../src-core/patch/image.ts'
import { arbitraryPatch } from '../../support/arbitrary-patch.ts'
import { buildPatch, ENGINE, renderPatch } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

const tone = (frequencyHz) => ({ type: 'oscillator', params: { frequencyHz, levelDb: -20 } })

it('adds any number of wires that meet, in a handful of buffers', () => {
  const ids = Array.from({ length: 30 }, (_, index) => `t${index}`)
  const patch = buildPatch(
    Object.fromEntries(ids.map((id, index) => [id, tone(100 * (index + 1))])),
    ids.map((id) => `${id} > out`),
  )
  const sound = renderPatch(patch, 0.2)
  ids.forEach((_, index) => expect(amplitudeAt(sound, 100 * (index + 1))).toBeCloseTo(0.1, 4))
  expect(Math.max(...compile(patch).steps.flatMap((step) => step.inputBuffers))).toBeLessThan(7)
})

it('keeps a buffer until its last reader has run', () => {
  const half = { type: 'gain', params: { amount: 0.5 } }
  const patch = buildPatch({ t: tone(300), a: half, b: half, c: half }, [
    't > a',
    'a > b',
    'b > c',
    'c > out',
    't > out',
    'a > out',
  ])
  expect(amplitudeAt(renderPatch(patch, 0.2), 300)).toBeCloseTo(0.1 * (0.125 + 1 + 0.5), 4)
})

it('drops what is unheard', () => {
  const { steps } = compile(
    buildPatch({ heard: tone(100), idle: tone(200), filter: { type: 'filter' } }, [
      'heard > out',
      'idle > filter',
    ]),
  )
  expect(steps.map(({ operation }) => operation.id)).toEqual(['heard', 'out'])
})

it('makes a parameter follow a signal through its curve', () => {
  const follows = {
    frequencyHz: {
      signal: 'speed',
      shape: 'linear',
      points: [
        [0, 100],
        [100, 500],
      ],
    },
  }
  const sound = renderPatch(buildPatch({ t: { ...tone(100), follows } }, ['t > out']), 0.5, {
    speed: 75,
  })
  expect(amplitudeAt(sound, 400)).toBeCloseTo(0.1, 4)
})

it('puts the whole patch in the image under a standard CRC, with its audio once', () => {
  fc.assert(
    fc.property(arbitraryPatch, (patch) => {
      const { image } = compile(patch)
      const audioBytes = Object.values(patch.audio).reduce(
        (sum, { samples }) => sum + samples.byteLength,
        0,
      )
      expect(imageCrc(image)).toBe(crc32(image.subarray(8)))
      expect(readImage(image).get('SMPL')).toHaveLength(audioBytes)
      expect(formatPatch(patchFromImage(image))).toBe(formatPatch(patch))
    }),
    { numRuns: 30 },
  )
})

it.each([
  ['a kind of node that it does not have', 0, 12_345, /node that this engine does not have/],
  ['a table past the end', 5, 1000, /malformed/],
  ['samples past the end', 7, 1000, /malformed/],
  ['a buffer that does not exist', 9, 5000, /malformed/],
  ['a slot that does not exist', 10, 5000, /malformed/],
])('has the engine refuse an image with %s', (_, word, value, cause) => {
  const sections = readImage(
    compile(buildPatch({ noise: { type: 'noise' } }, ['noise > out'])).image,
  )
  new Uint32Array(sections.get('OPER').buffer)[word] = value
  expect(() => new EngineHost(ENGINE).load(writeImage(sections))).toThrow(cause)
})
