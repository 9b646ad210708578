import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import {
  bySwitch,
  fullSine,
  largestError,
  playSource,
  playThrough,
  switching,
} from '../../support/node-rig.ts'
import { amplitudeAt } from '../../support/sound.ts'

const LIMITER = { type: 'limiter', params: { ceilingDb: -6, releaseMs: 50 } }
const CEILING = 10 ** (-6 / 20)

it('only delays a sound that is under the ceiling', () => {
  const quiet = playSource(fullSine(441, -7), 0.1)
  expect(
    largestError(playThrough(LIMITER, fullSine(441, -7), 0.1), (i) => quiet[i - 128] ?? 0),
  ).toBe(0)
})

it('lets no sample of a sudden burst past the ceiling, and recovers', () => {
  const bursts = { type: 'noise', follows: { levelDb: bySwitch(-20, 24) } }
  const sound = playThrough(LIMITER, bursts, 1, { drive: switching(0.1, 0.104, 0.2, 0.4) })
  expect(peakOf(sound)).toBeCloseTo(CEILING, 5)
  expect(peakOf(sound.subarray(-4000))).toBeCloseTo(0.1, 3)
})

it('turns a loud 30 Hz tone down without distorting it', () => {
  const sound = playThrough(LIMITER, fullSine(30, 12)).subarray(11_025)
  expect(amplitudeAt(sound, 30)).toBeCloseTo(CEILING, 2)
  expect(amplitudeAt(sound, 90)).toBeLessThan(1e-4)
})
