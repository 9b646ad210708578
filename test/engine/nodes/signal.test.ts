import { expect, it } from 'vitest'
import { buildPatch, controlValues } from '../../support/patches.ts'

const reading = (signal) =>
  buildPatch({ signal: { type: 'signal', options: { signal } } }, ['signal:value > out:levelDb'])

it('gives a held signal from the first block', () => {
  expect(controlValues(reading('rpm'), 'signal', 2, () => ({ rpm: 3000 }))).toEqual([3000, 3000])
})

it('gives the patch’s default for a signal that nothing supplies', () => {
  expect(
    controlValues({ ...reading('throttle'), defaults: { throttle: 70 } }, 'signal', 1),
  ).toEqual([70])
})

it('smooths a step with its time constant, and then arrives exactly', () => {
  const values = controlValues(reading('speed'), 'signal', 300, (seconds) => ({
    speed: seconds > 0 ? 100 : 0,
  }))
  expect(values[10]).toBeCloseTo(100 * (1 - Math.exp(-(10 * 128) / 44_100 / 0.03)), 2)
  expect(values.at(-1)).toBe(100)
})

it('derives acceleration in m/s²', () => {
  expect(
    controlValues(reading('acceleration'), 'signal', 500, (seconds) => ({
      speed: 36 * seconds,
    })).at(-1),
  ).toBeCloseTo(10, 2)
})
