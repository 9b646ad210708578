import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { responseDb, warped } from '../../support/node-rig.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'

const gainDb = (mode, hz, bandwidthHz = 1000) =>
  responseDb(
    { type: 'steep-filter', options: { mode }, params: { cutoffHz: 2000, bandwidthHz } },
    hz,
  )
const butterworthDb = (x, order) => -10 * Math.log10(1 + x ** (2 * order))

it.each([1000, 1800, 2000, 4000])(
  'passes %d Hz as an eighth-order Butterworth filter does',
  (hz) => {
    const x = warped(hz) / warped(2000)
    expect(gainDb('lowPass', hz)).toBeCloseTo(butterworthDb(x, 8), 1)
    expect(gainDb('highPass', hz)).toBeCloseTo(butterworthDb(1 / x, 8), 1)
  },
)

it.each([
  [40, 2000],
  [40, 2030],
  [1000, 1560],
  [1000, 4000],
  [9000, 200],
  [9000, 5000],
])('with a band %d Hz wide passes %d Hz as a fourth-order prototype does', (bandwidthHz, hz) => {
  const [centre, at] = [warped(2000), warped(hz)]
  const x = (at * at - centre * centre) / (at * warped(bandwidthHz) * (1 + centre * centre))
  expect(gainDb('bandPass', hz, bandwidthHz)).toBeCloseTo(butterworthDb(x, 4), 1)
})

it.each([200, 1000, 5000])(
  'does not burst on %d Hz when a wide band’s centre jumps',
  (frequencyHz) => {
    const patch = buildPatch(
      {
        tone: { type: 'oscillator', params: { frequencyHz, levelDb: -20 } },
        band: {
          type: 'steep-filter',
          options: { mode: 'bandPass' },
          params: { bandwidthHz: 1000 },
        },
        jump: {
          type: 'lfo',
          options: { wave: 'pulse' },
          params: { rateHz: 3, centre: 3000, depth: 2900 },
        },
      },
      ['tone > band', 'band > out', 'jump:value > band:cutoffHz'],
    )
    expect(peakOf(renderPatch(patch, 1.5))).toBeLessThan(0.25)
  },
)
