import { expect, it } from 'vitest'
import { bySwitch, controlOf } from '../../support/node-rig.ts'

it('starts at its input, rises and falls by its own time constants, and arrives', () => {
  const smoother = {
    type: 'smoother',
    params: { riseMs: 100, fallMs: 400 },
    follows: { input: bySwitch(5, 6) },
  }
  const { at } = controlOf(smoother, 4, (s) => s > 0.5 && s < 3)
  expect(at(0.01)).toBe(5)
  expect(at(0.6)).toBeCloseTo(6 - Math.exp(-1), 1.5)
  expect(at(2.9)).toBe(6)
  expect(at(3.4)).toBeCloseTo(5 + Math.exp(-1), 2)
})
