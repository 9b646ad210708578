import { expect, it } from 'vitest'
import { BLOCK_S, bySwitch, controlOf } from '../../support/node-rig.ts'

it.each([200, 2000])('turns a step into a ramp of %d ms', (windowMs) => {
  const { at } = controlOf(
    { type: 'average', params: { windowMs }, follows: { input: bySwitch(3, 4) } },
    3,
    (s) => s > 0.5,
  )
  expect(at(0.01)).toBe(3)
  for (const share of [0.25, 0.8])
    expect(Math.abs(at(0.5 + (share * windowMs) / 1000) - 3 - share) * windowMs).toBeLessThan(
      2000 * BLOCK_S,
    )
  expect(at(0.51 + windowMs / 1000)).toBe(4)
})
