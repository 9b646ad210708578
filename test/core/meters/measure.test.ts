import { expect, it } from 'vitest'
import { seriesCsv } from '../../../src-core/meters/csv.ts'
import { atLevel, measured, mixed, tone, wave, whiteNoise } from '../../support/pressure.ts'

const RUN_UP = { timeS: Float64Array.of(0, 4), columns: { rpm: Float32Array.of(1200, 6000) } }
const turnsAt = (t) => 20 * t + 10 * t * t
const order = (number, levelDb, gainAt = () => 1) =>
  atLevel(
    wave(4, (t) => gainAt(t) * Math.sin(2 * Math.PI * number * turnsAt(t))),
    levelDb,
  )

it('gives a tone’s level over the noise in its critical band', () => {
  const { figures } = measured(mixed(tone(1000, 60, 4), whiteNoise(66, 4)))
  const noiseDb = 66 + 10 * Math.log10(162.2 / 24_000)
  expect(figures.toneHz).toBeCloseTo(1000, 0)
  expect(Math.abs(figures.toneToNoiseDb - (60 - noiseDb))).toBeLessThan(0.6)
})

it('does not take a loud tone just outside the critical band off the noise inside it', () => {
  const { figures } = measured(mixed(tone(2765, 70, 4), tone(3000, 55, 4), whiteNoise(66, 4)))
  const noiseDb = 66 + 10 * Math.log10(434 / 24_000)
  expect(figures.toneHz).toBeCloseTo(2765, 0)
  expect(Math.abs(figures.toneToNoiseDb - (70 - noiseDb))).toBeLessThan(0.6)
})

it('finds no tone in noise, and a kurtosis of 3 that knocks raise', () => {
  const noise = whiteNoise(60, 2)
  const { figures, missing } = measured(noise)
  expect(figures.toneToNoiseDb).toBeNull()
  expect(missing.toneToNoiseDb).toMatch(/No steady tone/)
  expect(figures.impulsiveness).toBeCloseTo(3, 0)
  const knocks = noise.map((sample, i) => (i % 4800 < 480 ? sample : 0))
  expect(Math.abs(measured(knocks).figures.impulsiveness - 30)).toBeLessThan(3)
})

it('follows orders through a run-up', () => {
  const sound = mixed(order(2, 70), order(4.5, 70), order(24, 76))
  const { figures, series } = measured(sound, { drive: RUN_UP })
  expect(figures.dominantOrder).toBe(24)
  expect(Math.abs(figures.lowOrdersDb - 73)).toBeLessThan(0.2)
  expect(series.rpm[200]).toBeCloseTo(3600)
  expect(series.lowOrdersDb[200]).toBeCloseTo(73, 0)
})

it('tells an even rise in level from one with a boom', () => {
  const linearityOf = (levelDbAt) =>
    measured(
      wave(4, (t) => 0.01 * 10 ** (levelDbAt(t) / 20) * Math.sin(2000 * Math.PI * t)),
      { drive: RUN_UP },
    ).figures
  expect(linearityOf((t) => 5 * t).linearityDb).toBeLessThan(0.05)
  const boom = linearityOf((t) => 5 * t + (Math.abs(t - 2) < 0.3 ? 10 : 0))
  expect(boom.linearityDb).toBeGreaterThan(3)
  expect(boom.linearityR2).toBeLessThan(0.7)
})

it.each([
  ['silence', new Float32Array(48_000), 'loudnessSone', /silent/],
  ['one sample', Float32Array.of(0.5), 'loudnessSone', /too short/],
  ['a short clip', tone(1000, 60, 0.2), 'roughnessAsper', /needs 0.5 s/],
  ['an inaudible tone', tone(1000, -30, 1), 'sharpnessAcum', /threshold of hearing/],
])('explains what is missing for %s', (_, samples, name, message) => {
  const { figures, missing } = measured(samples)
  expect(missing[name]).toMatch(message)
  for (const [figure, value] of Object.entries(figures))
    expect(Number.isFinite(value) || (value === null && figure in missing), figure).toBe(true)
})

it('marks an uncalibrated sound, in its CSV too, where a name stays text', () => {
  const measurement = measured(tone(1000, 60, 0.2), { fullScalePa: undefined })
  const [header, first] = seriesCsv([{ name: '=1+1', measurement }]).split('\r\n')
  expect(header).toMatch(/^sound,calibrated,time_s,speed_kmh,rpm,laf_db,/)
  expect(first).toMatch(/^"'=1\+1",false,0,,,/)
})
