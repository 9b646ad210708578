import { expect, it } from 'vitest'
import { BLOCK_S, bySwitch, controlOf, largestError } from '../../support/node-rig.ts'

const ENVELOPE = {
  type: 'gaussian-envelope',
  params: { lengthMs: 400, deviations: 2.5 },
  follows: { trigger: bySwitch(0, 0.5) },
}
const bell = (x) => Math.exp(-0.5 * (2.5 * x) ** 2)

it('answers a trigger of one block with a whole bell that ends at zero', () => {
  const { values } = controlOf(ENVELOPE, 0.6, (s) => s === 0)
  const formula = (block) =>
    (0.5 * Math.max(0, bell(((block + 1) * BLOCK_S) / 0.2 - 1) - bell(1))) / (1 - bell(1))
  expect(largestError(values, formula)).toBeLessThan(1e-4)
  expect(values.at(-1)).toBe(0)
})

it('climbs again without a jump when it is triggered while falling', () => {
  const { values, at } = controlOf(ENVELOPE, 0.6, (s) => s === 0 || s > 0.3)
  expect(at(0.4)).toBeCloseTo(0.5, 2)
  expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).toBeLessThan(
    0.012,
  )
})
