import { expect, it } from 'vitest'
import { gainToDb, peakOf } from '../../../src-core/dsp/levels.ts'
import { imagesHz, strayDb } from '../../support/lines.ts'
import { fullSine, playThrough } from '../../support/node-rig.ts'
import { amplitudeAt, rmsDb } from '../../support/sound.ts'

function converted(source, params, options = {}) {
  return playThrough({ type: 'converter', params, options }, source).subarray(4410)
}

/** What is left when the sine and its images have been fitted and taken away. */
function noiseOf(sound, hz, rateHz) {
  const rest = Float64Array.from(sound)
  for (const lineHz of imagesHz(hz, rateHz).filter((each) => each > 0)) {
    const turn = (2 * Math.PI * lineHz) / 44_100
    // Block by block, since the clock's rounding lets the highest images drift.
    for (let start = 0; start < rest.length; start += 4410) {
      const part = rest.subarray(start, start + 4410)
      for (const wave of [Math.sin, Math.cos]) {
        const size =
          (2 * part.reduce((sum, value, i) => sum + value * wave(turn * i), 0)) / part.length
        part.forEach((value, i) => (part[i] = value - size * wave(turn * i)))
      }
    }
  }
  return rest
}

/**
 * Against a sine at full scale, from one that leaves room for the dither. The formula takes the error
 * to be even over a code, which for a sine is nearest true where its peak is an eighth short of one.
 */
function signalToNoiseDb(bits, dither) {
  const source = fullSine(130, gainToDb(1 - 4.25 / 2 ** bits))
  const sound = converted(source, { rateHz: 4410, bits }, { dither, input: 'unfiltered' })
  return gainToDb(Math.SQRT1_2) - rmsDb(noiseOf(sound, 130, 4410))
}

it.each([4, 6, 8, 10, 12, 14])(
  'has the noise of %i bits: 6.02 N + 1.76 dB down, and 4.77 dB more with dither',
  (bits) => {
    expect(Math.abs(signalToNoiseDb(bits, 'none') - (6.02 * bits + 1.76))).toBeLessThan(0.5)
    expect(
      Math.abs(signalToNoiseDb(bits, 'triangular') - (6.02 * bits + 1.76 - 4.77)),
    ).toBeLessThan(0.5)
  },
)

it('keeps a tone of less than half a code only with dither', () => {
  const quiet = fullSine(200, gainToDb(0.4 / 128))
  expect(peakOf(converted(quiet, {}))).toBe(0)
  expect(128 * amplitudeAt(converted(quiet, {}, { dither: 'triangular' }), 200)).toBeCloseTo(0.4, 1)
})

it.each([7300, 11_025, 32_000])('has the images of a hold at %i Hz, and no others', (rateHz) => {
  const sound = converted(fullSine(1700, -1), { rateHz, bits: 16 })
  const lines = imagesHz(1700, rateHz)
  for (const hz of lines.filter((each) => each > 0 && each < 16_000)) {
    const angle = (Math.PI * hz) / rateHz
    expect(
      Math.abs(gainToDb(amplitudeAt(sound, hz) / Math.abs(Math.sin(angle) / angle)) + 1),
    ).toBeLessThan(0.1)
  }
  expect(strayDb(sound, lines)).toBeLessThan(-90)
})

it('folds a high tone back only when its input is unfiltered', () => {
  const aliasDb = (input) =>
    gainToDb(amplitudeAt(converted(fullSine(4700, -1), { bits: 16 }, { input }), 3300))
  expect(aliasDb('unfiltered')).toBeGreaterThan(-4)
  expect(aliasDb('filtered')).toBeLessThan(-75)
})
