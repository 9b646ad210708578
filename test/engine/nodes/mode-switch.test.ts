import { expect, it } from 'vitest'
import { bySwitch, controlOf } from '../../support/node-rig.ts'

const params = { value0: 10, value1: 20, value2: 50, value3: 70, fadeMs: 1000 }

it.each([
  [0, 10],
  [1, 20],
  [2, 50],
  [3, 70],
  [9, 70],
])('starts in mode %d at %d', (mode, value) => {
  expect(controlOf({ type: 'mode-switch', params: { ...params, mode } }, 0.01).values[0]).toBe(
    value,
  )
})

it('fades straight to the new mode, and turns back from where it stands', () => {
  const { at } = controlOf(
    { type: 'mode-switch', params, follows: { mode: bySwitch(0, 2) } },
    3,
    (s) => s > 0.5 && s < 1,
  )
  expect(at(1)).toBeCloseTo(30, 0)
  expect(at(1.5)).toBeCloseTo(20, 0)
  expect(at(2.1)).toBe(10)
})
