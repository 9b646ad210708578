import { expect, it } from 'vitest'
import { resampledStream, streamOf } from '../../../src-core/dsp/audio-stream.ts'
import { bandPassed } from '../../../src-core/dsp/band-pass.ts'
import { resampled } from '../../../src-core/dsp/resample.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { largestDifference } from '../../support/audio-files.ts'
import { rmsDb, sine } from '../../support/sound.ts'

const SINE_RMS_DB = -3.01

it('leaves aliases below -90 dB from 96 to 44.1 kHz', () => {
  for (let hz = 22_060; hz < 48_000; hz += hz < 23_000 ? 47 : 997) {
    const output = resampled(signalOf(sine(hz, 0.06, 1, 96_000), 96_000), 44_100).read(400, 1800)
    expect(rmsDb(output) - SINE_RMS_DB, `${hz} Hz`).toBeLessThan(-90)
  }
})

it.each([
  [96_000, 44_100, 19_000],
  [8000, 44_100, 3000],
  [384_000, 48_000, 1000],
])('from %i to %i Hz keeps a tone at %i Hz in level and in time', (from, to, hz) => {
  const output = resampled(signalOf(sine(hz, 0.1, 1, from), from), to)
  expect(output.frames).toBe(to / 10)
  expect(
    largestDifference(output.read(1000, 2000), sine(hz, 0.1, 1, to).subarray(1000)),
  ).toBeLessThan(10 ** (-90 / 20))
})

it('gives the same samples in a stream as in one read', () => {
  const source = signalOf(sine(440, 1, 1, 48_000), 48_000)
  const streamed = [...resampledStream(streamOf([source]), 44_100).chunks].flatMap(([chunk]) => [
    ...chunk,
  ])
  expect(streamed).toHaveLength(44_100)
  expect(largestDifference(streamed, resampled(source, 44_100).read(0, 44_100))).toBe(0)
})

it('passes a band unchanged, and takes 75 dB from a tone just outside it', () => {
  const through = (hz) => bandPassed(signalOf(sine(hz, 2), 44_100), 500, 1000).read(10_000, 60_000)
  expect(largestDifference(through(700), sine(700, 2).subarray(10_000))).toBeLessThan(1e-3)
  for (const hz of [440, 1060]) expect(rmsDb(through(hz)) - SINE_RMS_DB).toBeLessThan(-75)
})
