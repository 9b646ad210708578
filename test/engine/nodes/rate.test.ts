import { expect, it } from 'vitest'
import { bySwitch, controlOf } from '../../support/node-rig.ts'

it('settles on the slope of a ramp, and on zero after it', () => {
  const { at } = controlOf(
    { type: 'rate', params: { smoothingMs: 50 }, follows: { input: bySwitch(40, 10) } },
    3,
    (s) => s / 2,
  )
  expect(at(0.003)).toBe(0)
  expect(at(1)).toBeCloseTo(-15, 2)
  expect(at(2.9)).toBeCloseTo(0, 4)
})
