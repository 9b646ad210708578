import { expect, it } from 'vitest'
import { controlOf } from '../../support/node-rig.ts'

const surface = (x, y) => 1 + 2 * x - 3 * y + 0.5 * x * y
const [X, Y] = [
  [0, 1, 5],
  [-2, 4],
]
const data = { x: X, y: Y, values: Y.map((y) => X.map((x) => surface(x, y))) }

it.each([
  [0.3, 1, surface(0.3, 1)],
  [4, -1.5, surface(4, -1.5)],
  [9, 0, surface(5, 0)],
  [-1, 70, surface(0, 4)],
])('at %d, %d blends a bilinear surface exactly, and holds its edges', (x, y, expected) => {
  expect(controlOf({ type: 'map', data, params: { x, y } }, 0.01).values[0]).toBeCloseTo(
    expected,
    4,
  )
})
