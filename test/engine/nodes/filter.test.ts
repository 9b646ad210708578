import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { bySwitch, largestError, playSource, playThrough, warped } from '../../support/node-rig.ts'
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

it.each([
  [200, 8000, 0.1],
  [200, 8000, 1],
  [30, 60, 1],
])('follows the per-sample equations while it sweeps from %d to %d Hz', (fromHz, toHz, seconds) => {
  const source = { type: 'noise' }
  const follows = { cutoffHz: { ...bySwitch(fromHz, toHz), shape: 'exponential' } }
  const blocks = Math.round((seconds * 44_100) / 128)
  const timeS = Float64Array.from({ length: blocks }, (_, block) => ((block + 0.5) * 128) / 44_100)
  const drive = {
    timeS,
    columns: { spare1: Float32Array.from(timeS, (_, block) => block / blocks) },
  }
  const length = (blocks * 128) / 44_100
  const sound = playThrough({ type: 'filter', params: { q: 4 }, follows }, source, length, {
    drive,
  })

  const gAt = (block) => warped(fromHz * (toHz / fromHz) ** (Math.max(0, block) / blocks))
  let [bandState, lowState] = [0, 0]
  const expected = playSource(source, length).map((input, i) => {
    const g = gAt((i >> 7) - 1) + ((gAt(i >> 7) - gAt((i >> 7) - 1)) * (i % 128)) / 128
    const band = (bandState + g * (input - lowState)) / (1 + g * (g + 1 / 4))
    const low = lowState + g * band
    bandState = 2 * band - bandState
    lowState = 2 * low - lowState
    return low
  })
  expect(largestError(sound, (i) => expected[i]) / peakOf(expected)).toBeLessThan(2e-3)
})
