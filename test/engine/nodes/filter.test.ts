import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

it.each([
  ['lowPass', 1000, -3.01],
  ['lowPass', 50, 0],
  ['highPass', 1000, -3.01],
  ['highPass', 100, -40.03],
  ['bandPass', 1000, 0],
  ['notch', 20, 0],
  ['peak', 1000, 12],
  ['lowShelf', 20, 12],
  ['lowShelf', 1000, 6],
  ['highShelf', 18_000, 12],
  ['highShelf', 20, 0],
])('as a 1 kHz %s passes %d Hz at %d dB', (mode, frequencyHz, levelDb) => {
  const tone = { type: 'oscillator', params: { frequencyHz, levelDb: 0 } }
  const filter = {
    type: 'filter',
    options: { mode },
    params: { cutoffHz: 1000, q: Math.SQRT1_2, gainDb: 12 },
  }
  const sound = renderPatch(buildPatch({ tone, filter }, ['tone > filter', 'filter > out']), 1)
  expect(20 * Math.log10(amplitudeAt(sound, frequencyHz))).toBeCloseTo(levelDb, 1)
})

it('stays bounded when its cutoff crosses the whole range in every block', () => {
  const follows = {
    cutoffHz: {
      signal: 'spare1',
      shape: 'linear',
      points: [
        [0, 10],
        [1, 20_000],
      ],
    },
  }
  const patch = buildPatch(
    { noise: { type: 'noise' }, filter: { type: 'filter', params: { q: 40 }, follows } },
    ['noise > filter', 'filter > out'],
  )
  const timeS = Float64Array.from({ length: 700 }, (_, block) => ((block + 0.5) * 128) / 44_100)
  const drive = { timeS, columns: { spare1: Float32Array.from(timeS, (_, block) => block % 2) } }
  // No louder than its resonance makes a steady tone of the same peak.
  expect(peakOf(renderPatch(patch, 2, {}, { drive }))).toBeLessThan(40 * 10 ** (-18 / 20))
})
