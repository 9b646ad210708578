import { expect, it } from 'vitest'
import { modulationMeter } from '../../../src-core/meters/modulation.ts'
import { meanOf } from '../../../src-core/meters/track.ts'
import { hasData } from '../../support/files.ts'
import {
  atLevel,
  modulatedTone,
  referenceRows,
  tone,
  wave,
  whiteNoise,
} from '../../support/pressure.ts'

function read(samples, rate = 48_000) {
  const meter = modulationMeter(rate)
  meter.push(samples)
  return { asper: meanOf(meter.roughness.values), vacil: meanOf(meter.fluctuation.values) }
}

it.each([44_100, 48_000])('reads 1 asper and 1 vacil for the reference sounds at %i Hz', (rate) => {
  expect(read(modulatedTone(1000, 70, 60, 0.5, rate), rate).asper).toBeCloseTo(1, 1)
  expect(read(modulatedTone(1000, 4, 60, 2, rate), rate).vacil).toBeCloseTo(1, 1)
})

it('finds next to nothing in a steady tone or in noise', () => {
  for (const sound of [tone(440, 80, 2), tone(4005, 60, 2), whiteNoise(60, 2)])
    for (const value of Object.values(read(sound))) expect(value).toBeLessThan(0.05)
})

const sine = (hz, t) => Math.sin(2 * Math.PI * hz * t)

it.each([0.2, 0.4, 0.6, 0.8])('follows the power law of roughness at a depth of %f', (depth) => {
  const at = (t) => (1 + depth * sine(70, t)) * sine(1000, t)
  expect(Math.abs(read(atLevel(wave(0.6, at), 60)).asper - depth ** 1.6)).toBeLessThan(0.1)
})

it('agrees with listeners on a frequency-modulated tone from 40 to 100 Hz', () => {
  const asperAt = (hz) => {
    const at = (t) => Math.sin(2 * Math.PI * 1600 * t + (800 / hz) * sine(hz, t))
    return read(atLevel(wave(0.6, at), 60)).asper
  }
  const reference = asperAt(70)
  for (const [hz, heard] of Object.entries({ 40: 1.11, 60: 1.22, 80: 1, 100: 0.71 }))
    expect(Math.abs(asperAt(Number(hz)) / reference / heard - 1)).toBeLessThan(0.17)
})

it('finds fluctuation strongest at 4 to 8 Hz', () => {
  const heard = [
    [1, 0.39],
    [2, 0.84],
    [4, 1.25],
    [8, 1.3],
    [16, 0.36],
    [32, 0.06],
  ]
  for (const [hz, vacil] of heard)
    expect(Math.abs(read(modulatedTone(1000, hz, 70, 3)).vacil - vacil)).toBeLessThan(0.2)
})

it.skipIf(!hasData)('agrees with listeners on nine in ten tones from 500 Hz to 4 kHz', () => {
  const rows = referenceRows('roughness-am-tones.csv')
    .map((row) => row.map(Number))
    .filter(([hz]) => hz >= 500 && hz <= 4000)
  const misses = rows.filter(([hz, modulationHz, levelDb, , asper]) => {
    const value = read(modulatedTone(hz, modulationHz, levelDb, 0.6)).asper
    return !(Math.abs(value - asper) <= Math.max(0.1, 0.17 * asper))
  })
  expect(rows).toHaveLength(40)
  expect(misses.length, JSON.stringify(misses)).toBeLessThanOrEqual(4)
})
