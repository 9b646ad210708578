import { expect, it } from 'vitest'
import { BLOCK_S, controlOf } from '../../support/node-rig.ts'

it('wanders over its whole swing, smoothly and at its rate', () => {
  const { values } = controlOf({ type: 'drift', params: { rateHz: 10, centre: 100, depth: 5 } }, 30)
  expect(Math.min(...values)).toBeCloseTo(95, 0)
  expect(Math.max(...values)).toBeCloseTo(105, 0)

  // A smooth step is at most 1.5 times as steep as a line; independent values turn two times in three.
  const steps = values.slice(1).map((value, i) => value - values[i])
  expect(Math.max(...steps.map(Math.abs))).toBeLessThan(1.5 * 10 * 10 * BLOCK_S)
  const turns = steps.filter((step, i) => step * steps[i - 1] < 0).length
  expect(Math.abs(turns - 200)).toBeLessThan(25)
})
