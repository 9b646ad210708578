import { expect, it } from 'vitest'
import { responseDb, warped } from '../../support/node-rig.ts'

it.each([50, 1000, 8000])('passes %d Hz as a first-order filter at 1 kHz does', (hz) => {
  const squared = (warped(hz) / warped(1000)) ** 2
  const gainDb = (mode) => responseDb({ type: 'one-pole', options: { mode } }, hz)
  expect(gainDb('lowPass')).toBeCloseTo(-10 * Math.log10(1 + squared), 2)
  expect(gainDb('highPass')).toBeCloseTo(-10 * Math.log10(1 + 1 / squared), 2)
})
