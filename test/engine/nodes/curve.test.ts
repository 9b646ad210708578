import { expect, it } from 'vitest'
import { evaluateCurve } from '../../../src-core/patch/curve.ts'
import { buildPatch, controlValues } from '../../support/patches.ts'

it.each([
  ['linear', 50, 250],
  ['exponential', 50, 200],
  ['square', 50, 175],
  ['linear', -5, 100],
  ['exponential', 100, 400],
  ['square', 500, 50],
])('as %s maps %d to %d, in the engine and in the drawing', (shape, input, expected) => {
  const data = {
    shape,
    points: [
      [0, 100],
      [100, 400],
      [200, 50],
    ],
  }
  const patch = buildPatch({ curve: { type: 'curve', data, params: { input } } }, [
    'curve:value > out:levelDb',
  ])
  expect(controlValues(patch, 'curve', 1)[0]).toBeCloseTo(expected, 3)
  expect(evaluateCurve(data, input)).toBeCloseTo(expected, 6)
})
