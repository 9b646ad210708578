import fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatNote, timeTicks } from '../../../src-core/analysis/axis-labels.ts'
import {
  FREQUENCY_SCALES,
  positionOfHz,
  wholeAxis,
} from '../../../src-core/analysis/frequency-axis.ts'
import {
  averagedSpectrum,
  thirdOctaveLevels,
} from '../../../src-core/analysis/selection-spectrum.ts'
import { spectrogramTile } from '../../../src-core/analysis/spectrogram.ts'
import { spectrumPeaks } from '../../../src-core/analysis/spectrum-peaks.ts'
import { endOfTile, movedTime, tilesInView } from '../../../src-core/analysis/viewport.ts'
import { seededRandom } from '../../../src-core/dsp/random.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { WINDOW_TYPES } from '../../../src-core/dsp/windows.ts'
import { sine } from '../../support/sound.ts'

const RATE = 44_100
const COLUMN = {
  startS: 0.1,
  columnS: 0.01,
  columns: 1,
  rows: 400,
  axis: wholeAxis('log', RATE),
  window: 'hann',
  windowS: 2048 / RATE,
  isDraft: false,
}
const tileOf = (samples, changes) =>
  spectrogramTile(signalOf(samples, RATE), { ...COLUMN, ...changes })

it.each(WINDOW_TYPES)(
  'reads a full-scale sine as 0 dBFS under a %s window, on or between bins',
  (window) => {
    for (let bin = 100; bin <= 101; bin += 1 / 16) {
      const samples = sine((bin * RATE) / 2048, 0.4)
      const { averageDb, peakHoldDb } = averagedSpectrum(
        signalOf(samples, RATE),
        window,
        COLUMN.windowS,
      )
      const columns = [0.01, 0.2].map((columnS) => tileOf(samples, { window, columnS }).levelsDb)
      for (const levelsDb of [averageDb, peakHoldDb, ...columns])
        expect(Math.abs(Math.max(...levelsDb)), `bin ${bin}`).toBeLessThan(0.1)
    }
  },
)

it.each([
  ['linear', 1000 / 22_050],
  ['log', Math.log(50) / Math.log(22_050 / 20)],
  ['mel', 1000 / (2595 * Math.log10(1 + 22_050 / 700))],
])('puts 1 kHz in its row of a %s axis', (scale, position) => {
  const { levelsDb } = tileOf(sine(1000, 0.3), { axis: wholeAxis(scale, RATE) })
  expect(
    Math.abs(levelsDb.indexOf(Math.max(...levelsDb)) + 0.5 - 400 * (1 - position)),
  ).toBeLessThan(1.2)
})

it('shows a one-sample click anywhere in a wide column', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: RATE - 1 }), (frame) => {
      const samples = new Float32Array(RATE).fill(1, frame, frame + 1)
      const { levelsDb, envelope } = tileOf(samples, { startS: 0, columnS: 1, rows: 4 })
      expect(envelope[1]).toBe(1)
      expect(levelsDb[0]).toBeGreaterThan(-80)
    }),
  )
})

it('names the tones in noise, and not their side lobes', () => {
  const [random, high] = [seededRandom(1), sine(3210.5, 2, 0.01)]
  const samples = sine(440, 2, 0.5).map((x, i) => x + high[i] + 0.002 * (random() - 0.5))
  const spectrum = averagedSpectrum(signalOf(samples, RATE), 'hann', 8192 / RATE)
  expect(spectrumPeaks(spectrum, spectrum.averageDb)).toEqual([
    { hz: expect.closeTo(440, 0), levelDb: expect.closeTo(-6.02, 1) },
    { hz: expect.closeTo(3210.5, 0), levelDb: expect.closeTo(-40, 1) },
  ])
})

it('names a tone that wanders, once, and not the edge of a band', () => {
  const levelsDb = Float32Array.from({ length: 8000 }, (_, hz) => {
    const ripple = 0.5 * Math.sin(hz)
    const band = hz > 5000 && hz < 7000 ? -40 : -60
    return ripple + Math.max(band, -35 - ((hz - 3000) / 30) ** 2)
  })
  const found = (options) => spectrumPeaks({ binHz: 1, resolutionHz: 1 }, levelsDb, options)
  expect(found({})).toEqual([])
  expect(found({ withHumps: true })).toEqual([
    { hz: expect.closeTo(3000, -1), levelDb: expect.closeTo(-34.5, 0) },
  ])
})

it('holds the peak of a burst, and counts its energy in its band wherever it lies', () => {
  for (const start of [1000, 60_000]) {
    const samples = new Float32Array(4 * RATE)
    samples.set(sine(1000, 0.4), start)
    const signal = signalOf(samples, RATE)
    expect(Math.max(...averagedSpectrum(signal, 'hann', 0.1).peakHoldDb)).toBeCloseTo(0, 1)
    const bands = thirdOctaveLevels(signal)
    expect(bands.find((band) => band.nominalHz === 1000).levelDb).toBeCloseTo(-10, 1)
    expect(bands.find((band) => band.nominalHz === 2000).levelDb).toBeLessThan(-50)
  }
})

it('keeps any zoom and pan inside the recording, and covers it with tiles', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true })
  const move = fc.record({ factor: between(1e-4, 4), anchor: between(0, 1), shift: between(-3, 3) })
  fc.assert(
    fc.property(fc.array(move, { maxLength: 6 }), (moves) => {
      const range = moves.reduce((now, next) => movedTime(now, next, 1e-3, 3600), {
        startS: 0,
        endS: 3600,
      })
      const tiles = tilesInView(range, 1000, {})
      expect(range.startS >= 0 && range.endS <= 3600 + 1e-9).toBe(true)
      expect(
        tiles[0].startS <= range.startS + 1e-9 && endOfTile(tiles.at(-1)) >= range.endS - 1e-9,
      ).toBe(true)
      expect(tiles.length).toBeLessThan(14)
      const labels = timeTicks(range.startS, range.endS, 1000).map(({ label }) => label)
      expect(new Set(labels).size).toBe(labels.length)
    }),
  )
  for (const axis of FREQUENCY_SCALES.map((scale) => wholeAxis(scale, RATE)))
    expect(positionOfHz(RATE / 2, axis)).toBe(1)
})

it('names notes', () => {
  expect([440, 261.63, 450].map(formatNote)).toEqual(['A4 +0 ct', 'C4 +0 ct', 'A4 +39 ct'])
})
