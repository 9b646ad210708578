import { expect, it } from 'vitest'
import { bySwitch, controlOf } from '../../support/node-rig.ts'

const TIMES_S = [0.38, 0.42, 0.52, 1.58, 1.62, 1.72]

it.each([
  ['above', [0, 1, 1, 1, 1, 0]],
  ['below', [1, 1, 0, 0, 1, 1]],
])('comes on %s its threshold, and goes off only past the hysteresis', (side, expected) => {
  const threshold = {
    type: 'threshold',
    options: { side },
    params: { threshold: 40, hysteresis: 10 },
    follows: { input: bySwitch(0, 100) },
  }
  expect(TIMES_S.map(controlOf(threshold, 2, (s) => 1 - Math.abs(s - 1)).at)).toEqual(expected)
})
