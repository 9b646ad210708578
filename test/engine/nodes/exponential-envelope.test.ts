import { expect, it } from 'vitest'
import { bySwitch, controlOf } from '../../support/node-rig.ts'

it.each([
  ['ringing', Math.exp(-1.4)],
  ['damped', Math.exp(-2)],
])('decays by its time constant, and is %s once the trigger is off', (ending, afterwards) => {
  const envelope = {
    type: 'exponential-envelope',
    options: { ending },
    params: { attackMs: 200, decayMs: 500, releaseMs: 200 },
    follows: { trigger: bySwitch(0, 0.6) },
  }
  const { at } = controlOf(envelope, 8, (s) => s < 0.7)
  for (const [timeS, share] of [
    [0.1, 0.5],
    [0.2, 1],
    [0.7, Math.exp(-1)],
    [0.9, afterwards],
  ])
    expect(at(timeS)).toBeCloseTo(0.6 * share, 2)
  expect(at(7.9)).toBe(0)
})
