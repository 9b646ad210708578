import { expect, it } from 'vitest'
import { peakOf } from '../../src-core/dsp/levels.ts'
import { buildPatch, renderPatch } from '../support/patches.ts'

const TONE_PEAK = 0.1

/** A tone's peak gain through a filter, one of whose parameters jumps to and fro. */
function peakDb(filter, param, [low, high], frequencyHz = 1000) {
  const patch = buildPatch(
    {
      tone: { type: 'oscillator', params: { frequencyHz, levelDb: -20 } },
      filter,
      jump: {
        type: 'lfo',
        options: { wave: 'pulse' },
        params: { rateHz: 1.1, centre: (low + high) / 2, depth: (high - low) / 2 },
      },
    },
    ['tone > filter', 'filter > out', `jump:value > filter:${param}`],
  )
  return 20 * Math.log10(peakOf(renderPatch(patch, 2).subarray(22_050)) / TONE_PEAK)
}

const at1000 = (type, mode) => ({ type, options: { mode }, params: { cutoffHz: 1000 } })

it.each([
  ['biquad', 'bandPass', 'bandwidthHz', [5, 10_000]],
  ['biquad', 'bandPass', 'bandwidthHz', [100, 2000]],
  ['biquad', 'notch', 'bandwidthHz', [5, 10_000]],
  ['biquad', 'allPass', 'bandwidthHz', [5, 10_000]],
  ['steep-filter', 'bandPass', 'bandwidthHz', [5, 10_000]],
  ['steep-filter', 'bandPass', 'bandwidthHz', [100, 2000]],
  ['filter', 'bandPass', 'q', [0.5, 20]],
])(
  '%s in %s does not burst on a tone at its centre when %s jumps over %j',
  (type, mode, ...jump) => {
    expect(peakDb(at1000(type, mode), ...jump)).toBeLessThan(6)
  },
)

it('a formant does not burst on a tone at its centre when it widens', () => {
  const formants = {
    type: 'formants',
    params: { frequency1Hz: 1000, level2Db: -96, level3Db: -96 },
  }
  expect(peakDb(formants, 'bandwidth1Hz', [10, 2000])).toBeLessThan(6)
})

it('lets in no more of a tone below the band while it widens than once it is wide', () => {
  const band = at1000('biquad', 'bandPass')
  const wideDb = peakDb(band, 'bandwidthHz', [2000, 2000], 30)
  expect(peakDb(band, 'bandwidthHz', [100, 2000], 30)).toBeLessThan(wideDb + 1)
})
