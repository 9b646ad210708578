import { expect, it } from 'vitest'
import { bySwitch, controlOf, onsetsS } from '../../support/node-rig.ts'

function firesAt(inputAt) {
  const crossing = {
    type: 'zero-crossing',
    params: { tolerance: 0.01 },
    follows: { input: bySwitch(-1, 1) },
  }
  return onsetsS(controlOf(crossing, 1, (s) => (inputAt(s) + 1) / 2).values).map((s) =>
    Number(s.toFixed(1)),
  )
}

it('fires on crossing either way and on reaching zero, but not on starting at it or leaving it', () => {
  expect(firesAt((s) => [0, 1, -1, 1, 0, 0, -1, 0, 0, 0, 0][Math.floor(10 * s)])).toEqual([
    0.2, 0.3, 0.4, 0.7,
  ])
})

it('fires once for a slow crossing with jitter', () => {
  expect(firesAt((s) => 0.5 * (s - 0.5) + 0.004 * Math.sin(700 * s))).toEqual([0.5])
})
