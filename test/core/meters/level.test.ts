import { expect, it } from 'vitest'
import { thirdOctaveBands } from '../../../src-core/dsp/third-octaves.ts'
import { bandFilter } from '../../../src-core/meters/band-filter.ts'
import { LevelMeter } from '../../../src-core/meters/level.ts'
import { measured, tone, whiteNoise } from '../../support/pressure.ts'

/** IEC 61260-1, class 1: the ratio to the centre, and the least and most attenuation. */
const CLASS_1 = [
  [1, -0.4, 0.4],
  [1.02667, -0.4, 0.5],
  [1.05575, -0.4, 0.7],
  [1.08746, -0.4, 1.4],
  [1.29437, 16.6, Infinity],
  [1.88173, 40.5, Infinity],
  [3.05365, 60, Infinity],
  [5.39195, 70, Infinity],
]

function attenuationDb(impulse, hz, rate) {
  let [re, im] = [0, 0]
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((2 * Math.PI * hz) / rate))
  for (let i = impulse.length - 1; i >= 0; i--) {
    const turned = re * cos - im * sin + impulse[i]
    im = re * sin + im * cos
    re = turned
  }
  return -20 * Math.log10(Math.hypot(re, im))
}

it.each([44_100, 48_000])('keeps every band within class 1 at %i Hz', (rate) => {
  for (const band of thirdOctaveBands().filter(({ highHz }) => highHz < rate / 2)) {
    const impulse = new Float32Array(Math.ceil((80 * rate) / band.centreHz) + 4000)
    impulse[0] = 1
    bandFilter(band, rate)(impulse, impulse)
    for (const [ratio, least, most] of CLASS_1) {
      for (const hz of [band.centreHz * ratio, band.centreHz / ratio].filter((f) => f < rate / 2)) {
        const lossDb = attenuationDb(impulse, hz, rate)
        expect(lossDb, `${band.nominalHz} Hz at ${hz}`).toBeGreaterThanOrEqual(least)
        expect(lossDb, `${band.nominalHz} Hz at ${hz}`).toBeLessThanOrEqual(most)
      }
    }
  }
})

it.each([
  [0.2, -1, -7.4],
  [0.05, -4.8, -13.1],
  [0.01, -11.1, -20],
  [0.002, -18, -27],
])('reads a 4 kHz burst of %f s at %f dB fast and %f dB slow', (seconds, fastDb, slowDb) => {
  const burst = new Float32Array(48_000)
  burst.set(tone(4000, 80, seconds), 100)
  const meter = new LevelMeter('A', 48_000)
  meter.push(burst)
  expect(Math.abs(meter.fast.maxDb - 81 - fastDb)).toBeLessThan(0.2)
  expect(Math.abs(meter.slow.maxDb - 81 - slowDb)).toBeLessThan(0.2)
})

it.each([8000, 44_100, 96_000])('weights a 100 Hz tone sampled at %i Hz', (rate) => {
  const { figures, bands } = measured(tone(100, 74, 2, rate), { fullScalePa: 2 }, rate)
  expect(figures.leqDb).toBeCloseTo(80.02, 1)
  expect(figures.laeqDb).toBeCloseTo(80.02 - 19.14, 1)
  expect(figures.lceqDb).toBeCloseTo(80.02 - 0.3, 1)
  expect(bands.find(({ hz }) => hz === 100).levelDb).toBeCloseTo(80, 0)
})

it('gives each band its share of white noise', () => {
  const { bands } = measured(whiteNoise(70, 3))
  for (const { nominalHz, lowHz, highHz } of thirdOctaveBands(2000, 20_000)) {
    const expected = 70 + 10 * Math.log10((highHz - lowHz) / 24_000)
    expect(Math.abs(bands.find(({ hz }) => hz === nominalHz).levelDb - expected)).toBeLessThan(0.4)
  }
})
