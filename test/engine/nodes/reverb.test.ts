import { expect, it } from 'vitest'
import { rmsOf } from '../../../src-core/dsp/levels.ts'
import { bySwitch, playSource, playThrough, switching } from '../../support/node-rig.ts'
import { bandDb } from '../../support/sound.ts'

const NOISE = { type: 'noise' }
const room = (size, decayS) => ({
  type: 'reverb',
  options: { size },
  params: { decayS, mix: 1, dampingHz: 8000 },
})

it.each([
  ['cabin', 0.5],
  ['garage', 2],
])('as a %s falls by 60 dB in %d s, and sooner at the top', (size, decayS) => {
  const burst = { ...NOISE, follows: { amount: bySwitch(0, 1) } }
  const sound = playThrough(room(size, decayS), burst, 0.3 + decayS, {
    drive: switching(0.01, 0.2),
  })
  const [early, late] = [0, 0.5].map((share) =>
    sound.subarray(44_100 * (0.25 + share * decayS), 44_100 * (0.25 + (share + 0.4) * decayS)),
  )
  expect(Math.abs(bandDb(early, 50, 600) - bandDb(late, 50, 600) - 30)).toBeLessThan(2.5)
  expect(bandDb(early, 6000, 9000) - bandDb(late, 6000, 9000)).toBeGreaterThan(40)
})

it.each([0.2, 1, 4])('keeps the level of low tones with a decay of %d s', (decayS) => {
  const [wet, dry] = [playThrough(room('cabin', decayS), NOISE, 4), playSource(NOISE, 4)]
  expect(Math.abs(bandDb(wet, 50, 500) - bandDb(dry, 50, 500))).toBeLessThan(2)
})

it('gives left and right unrelated tails', () => {
  const [left, right] = ['left', 'right'].map((port) =>
    playThrough(room('cabin', 1), NOISE, 2, { port }),
  )
  const shared = left.reduce((sum, sample, i) => sum + sample * right[i], 0) / left.length
  expect(Math.abs(shared) / (rmsOf(left) * rmsOf(right))).toBeLessThan(0.2)
})
