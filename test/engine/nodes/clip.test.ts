import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { bySwitch, fullSine, largestError, playThrough, switching } from '../../support/node-rig.ts'

const limit = (x, most) => Math.max(-most, Math.min(most, x))

it.each([
  ['hard', (x) => limit(x, 1)],
  ['soft', (x) => 1.5 * (limit(x / 1.5, 1) - limit(x / 1.5, 1) ** 3 / 3)],
])('amplifies, bends by the %s curve and sets the level', (shape, curve) => {
  const clip = {
    type: 'clip',
    options: { shape },
    params: { driveDb: 20, threshold: 0.3, levelDb: -20 },
  }
  const sound = playThrough(clip, fullSine(441, -20), 0.02)
  expect(
    largestError(sound, (i) => 0.03 * curve(Math.sin((2 * Math.PI * i) / 100) / 0.3)),
  ).toBeLessThan(1e-5)
})

it('follows a threshold that moves', () => {
  const sound = playThrough(
    { type: 'clip', follows: { threshold: bySwitch(0.1, 0.6) } },
    fullSine(441),
    0.2,
    { drive: switching(0.1) },
  )
  expect(peakOf(sound.subarray(0, 4000))).toBeCloseTo(0.1, 5)
  expect(peakOf(sound.subarray(5000))).toBeCloseTo(0.6, 5)
})
