import { expect, it } from 'vitest'
import { controlOf } from '../../support/node-rig.ts'

it.each([
  ['add', 2, 3, 5],
  ['subtract', 2, 3, -1],
  ['multiply', 2, -3, -6],
  ['multiply', 1e9, 1e9, 1e9],
  ['divide', 3, 2, 1.5],
  ['divide', 3, 0, 0],
  ['minimum', 2, 3, 2],
  ['maximum', 2, 3, 3],
  ['distance', 2, 5, 3],
  ['power', 9, 0.5, 3],
  ['power', -3, 2, -9],
])('%s of %d and %d is %d', (operation, a, b, expected) => {
  expect(
    controlOf({ type: 'arithmetic', options: { operation }, params: { a, b } }, 0.01).values[0],
  ).toBeCloseTo(expected, 4)
})
