import { describe, expect, it } from 'vitest'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { LoudnessMeter } from '../../../src-core/meters/loudness-meter.ts'
import { loudnessOfBands, stationaryLoudness } from '../../../src-core/meters/loudness.ts'
import { withSound } from '../../../src-main/media/audio-file.ts'
import { dataPath, hasData } from '../../support/files.ts'
import { measured, referenceRows, tone } from '../../support/pressure.ts'

function expectWithin(values, references, floor = 0.1) {
  const misses = references
    .map((reference, index) => ({ index, reference, value: values[index] }))
    .filter(
      ({ reference, value }) => !(Math.abs(value - reference) <= Math.max(floor, 0.05 * reference)),
    )
  expect(misses).toEqual([])
}

function measureFile(name, fullScalePa) {
  const path = dataPath(`psychoacoustics/${name}`)
  return withSound({ path, name, channel: 0 }, (signal) =>
    measured(signal.read(0, signal.frames), { fullScalePa, stepS: 0.002 }, signal.sampleRate),
  )
}

describe.skipIf(!hasData)('the standards’ test signals', () => {
  const rows = hasData ? referenceRows('expected.csv') : []
  it.each(rows)('%s: %s', async (input, metric, expected, unit, pascals, _, curveFile) => {
    const curve = curveFile ? referenceRows(curveFile).map(Number) : []
    if (input.endsWith('.csv')) {
      const { sone, specific } = loudnessOfBands(referenceRows(input).map(([, db]) => Number(db)))
      return expectWithin([sone, ...specific], [Number(expected), ...curve], 0.01)
    }
    const { figures, specificLoudness, series } = await measureFile(input, Number(pascals))
    if (unit === 'acum') return expectWithin([figures.sharpnessAcum], [Number(expected)], 0.05)
    const values = metric.includes('time-varying')
      ? [figures.maxLoudnessSone, ...series.loudnessSone]
      : [figures.loudnessSone, ...specificLoudness]
    expectWithin(values, [Number(expected), ...curve])
  })
})

it.each([16_000, 44_100, 48_000, 96_000])('meets the anchors at a rate of %i Hz', (rate) => {
  const anchors = [
    [1000, 40, 1],
    [250, 80, 14.655],
    [4000, 40, 1.549],
  ]
  const soneOf = ([hz, db]) =>
    stationaryLoudness(signalOf(tone(hz, db, 1, rate), rate), 1, { skipS: 0.2 }).sone
  expectWithin(
    anchors.map(soneOf),
    anchors.map(([, , sone]) => sone),
  )
})

it('hears a 1 kHz tone about 3 dB louder in a diffuse field', () => {
  const soneOf = (db, field) =>
    stationaryLoudness(signalOf(tone(1000, db, 1), 48_000), 1, { field }).sone
  expect(soneOf(60, 'diffuse') / soneOf(63, 'free')).toBeCloseTo(1, 1)
})

it('hears a short burst as quieter than a long one, in chunks of any size', () => {
  function peakOf(seconds, chunk) {
    const samples = new Float32Array(48_000)
    samples.set(tone(1000, 70, seconds))
    const meter = new LoudnessMeter(48_000)
    for (let at = 0; at < samples.length; at += chunk) meter.push(samples.subarray(at, at + chunk))
    return Math.max(...meter.loudness.values)
  }
  expect(peakOf(0.01, 1001)).toBeLessThan(0.9 * peakOf(0.05, 1001))
  expect(peakOf(0.05, 1001)).toBeLessThan(0.9 * peakOf(0.5, 1001))
  expect(peakOf(0.01, 1001)).toBeCloseTo(peakOf(0.01, 48_000), 6)
})

it('is not misled by a tone’s sudden start, and still hears a sound that is all onset', () => {
  expectWithin([measured(tone(250, 80, 1)).figures.loudnessSone], [14.655])
  const knock = new Float32Array(48_000)
  knock.set(tone(1000, 70, 0.1))
  expect(measured(knock).figures.loudnessSone).toBeGreaterThan(4)
})
