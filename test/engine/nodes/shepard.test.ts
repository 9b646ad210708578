import { expect, it } from 'vitest'
import { playSource } from '../../support/node-rig.ts'
import { amplitudeAt, centreHz, rmsDb, sharpestBend } from '../../support/sound.ts'

const play = (params, seconds) =>
  playSource({ type: 'shepard', params: { levelDb: 0, centreHz: 640, ...params } }, seconds)

it('places octaves under a raised cosine, and is the same an octave on', () => {
  for (const shiftOct of [0.25, 1.25, -12.75]) {
    const sound = play({ riseOctPerS: 0, shiftOct }, 0.5)
    for (const octaves of [-1.75, 0.25, 2.25])
      expect(amplitudeAt(sound, 640 * 2 ** octaves)).toBeCloseTo(
        Math.cos((Math.PI * octaves) / 6) ** 2 / 1.5,
        3,
      )
  }
})

it('rises at its rate for longer than its range lasts, at one level and one centre', () => {
  const sound = play({ riseOctPerS: 0.5 }, 24)
  for (const timeS of [0.5, 1, 11.5, 20, 23]) {
    const moment = sound.subarray(44_100 * timeS - 2205, 44_100 * timeS + 2205)
    const expectedHz = 320 * 2 ** ((0.5 * timeS) % 1)
    expect(amplitudeAt(moment, expectedHz)).toBeGreaterThan(0.4)
    expect(amplitudeAt(moment, expectedHz * 1.12)).toBeLessThan(0.02)
    expect(rmsDb(moment)).toBeCloseTo(-3, 0)
    expect(Math.abs(Math.log2(centreHz(moment) / 640))).toBeLessThan(0.05)
  }
  expect(sharpestBend(sound.subarray(1))).toBeLessThan(0.08)
})
