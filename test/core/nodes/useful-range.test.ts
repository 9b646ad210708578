import { expect, it } from 'vitest'
import { MODEL_PARAMS } from '../../../src-core/models/model-params.ts'
import { AMOUNT, valueParam } from '../../../src-core/nodes/declaration.ts'
import { usefulRange } from '../../../src-core/nodes/useful-range.ts'

it.each([
  [[0], 0, 1],
  [[0.5], 0, 1],
  [[1500], 0, 5000],
  [[-30, 80], -200, 200],
  [[1e9], 0, 1e9],
])('spans %j from %d to %d where a parameter has no range of its own', (values, min, max) => {
  expect(usefulRange(valueParam('Centre', 0, ''), values)).toMatchObject({ min, max })
})

it.each([
  [5500, 12_000],
  [12_000, 12_000],
  [30_000, 50_000],
  [190_000, 200_000],
])('ends the slider of an engine at %d rpm at %d', (rpm, max) => {
  expect(usefulRange(MODEL_PARAMS.rpm, [rpm])).toMatchObject({ min: 0, max })
})

it('leaves a declared range alone', () => {
  expect(usefulRange(AMOUNT, [0.01])).toBe(AMOUNT)
})
