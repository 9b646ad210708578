import { expect, it } from 'vitest'
import { responseDb } from '../../support/node-rig.ts'

const biquad = (mode, cutoffHz) => ({
  type: 'biquad',
  options: { mode },
  params: { cutoffHz, bandwidthHz: 400, gainDb: 12 },
})

it.each([1000, 12_000])('keeps a band at %d Hz 400 Hz wide', (centreHz) => {
  // For the bilinear transform, cos(centre) = cos(middle) / cos(half the width).
  const radians = (2 * Math.PI) / 44_100
  const middleHz = Math.acos(Math.cos(centreHz * radians) * Math.cos(200 * radians)) / radians
  expect(responseDb(biquad('bandPass', centreHz), centreHz)).toBeCloseTo(0, 2)
  for (const edgeHz of [middleHz - 200, middleHz + 200]) {
    expect(responseDb(biquad('bandPass', centreHz), edgeHz)).toBeCloseTo(-3.01, 1)
    expect(responseDb(biquad('notch', centreHz), edgeHz)).toBeCloseTo(-3.01, 1)
  }
})

it.each([
  ['lowPass', 1000, -3.01],
  ['highPass', 100, -40.03],
  ['peak', 1000, 12],
  ['lowShelf', 20, 12],
  ['highShelf', 1000, 6],
  ['allPass', 900, 0],
])('as a 1 kHz %s passes %d Hz at %d dB', (mode, hz, levelDb) => {
  expect(responseDb(biquad(mode, 1000), hz)).toBeCloseTo(levelDb, 1)
})
