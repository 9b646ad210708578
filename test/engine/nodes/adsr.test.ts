import { expect, it } from 'vitest'
import { bySwitch, controlOf } from '../../support/node-rig.ts'

const adsr = (shape) => ({
  type: 'adsr',
  options: { shape },
  params: { attackMs: 400, decayMs: 600, sustain: 0.5, releaseMs: 1000 },
  follows: { trigger: bySwitch(0, 0.8) },
})

it.each([
  ['linear', 0.5],
  ['exponential', (Math.exp(-2.5) - Math.exp(-5)) / (1 - Math.exp(-5))],
])('runs through %s stages, scaled by the velocity', (shape, halfWay) => {
  const { at } = controlOf(adsr(shape), 4, (s) => s > 0.1 && s < 2)
  const expected = [
    [0.09, 0],
    [0.3, 0.5],
    [0.5, 1],
    [0.8, 0.5 + halfWay / 2],
    [1.9, 0.5],
    [2.5, halfWay / 2],
  ]
  for (const [timeS, share] of expected) expect(at(timeS)).toBeCloseTo(0.8 * share, 1.7)
  expect(at(3.02)).toBe(0)
})

it('releases and starts again from where it stands', () => {
  const { values, at } = controlOf(adsr('linear'), 2, (s) => s < 0.2 || s > 0.7)
  expect(at(0.7)).toBeCloseTo(0.2, 2)
  expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).toBeLessThan(
    0.006,
  )
})
