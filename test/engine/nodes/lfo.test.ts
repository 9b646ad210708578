import { expect, it } from 'vitest'
import { BLOCK_S, bySwitch, controlOf, largestError, onsetsS } from '../../support/node-rig.ts'

it.each([
  ['sine', (turn) => Math.sin(2 * Math.PI * turn)],
  ['triangle', (turn) => (2 / Math.PI) * Math.asin(Math.sin(2 * Math.PI * turn))],
  ['rising', (turn) => 2 * turn - 1],
  ['falling', (turn) => 1 - 2 * turn],
  ['pulse', (turn) => (turn < 0.3 ? 1 : -1)],
])('swings about its centre as a %s', (wave, formula) => {
  const { values } = controlOf(
    { type: 'lfo', options: { wave }, params: { rateHz: 3, centre: 10, depth: 2, widthPct: 30 } },
    1,
  )
  expect(largestError(values, (block) => 10 + 2 * formula((3 * block * BLOCK_S) % 1))).toBeLessThan(
    1e-4,
  )
})

it('beats from the moment that it is run, and not before or after', () => {
  const { values } = controlOf(
    { type: 'lfo', follows: { run: bySwitch(0, 1) } },
    3,
    (s) => s > 0.3 && s < 1.7,
    1,
  )
  expect(onsetsS(values).map((s) => s.toFixed(2))).toEqual(['0.30', '0.80', '1.30'])
})
