import { expect, it } from 'vitest'
import { responseDb } from '../../support/node-rig.ts'

const narrow = Object.fromEntries(
  [1, 2, 3, 4, 5].flatMap((n) => [
    [`frequency${n}Hz`, 700 * n],
    [`bandwidth${n}Hz`, 20],
    [`level${n}Db`, -2 * n],
  ]),
)

it.each([1, 2, 3, 4, 5])('gives formant %d its own frequency, width and level', (n) => {
  const formants = { type: 'formants', params: narrow }
  expect(responseDb(formants, 700 * n)).toBeCloseTo(-2 * n, 1)
  expect(Math.abs(responseDb(formants, 700 * n + 10) + 2 * n + 3)).toBeLessThan(0.7)
})

it('shifts the formants together, and lets the input through at the dry level', () => {
  expect(responseDb({ type: 'formants', params: { ...narrow, shift: 1.5 } }, 2100)).toBeCloseTo(
    -4,
    1,
  )
  expect(responseDb({ type: 'formants', params: { ...narrow, dryDb: -6 } }, 50)).toBeCloseTo(-6, 1)
})
