import { expect, it } from 'vitest'
import { findCycle } from '../../../src-core/analysis/single-cycle.ts'
import { seededRandom } from '../../../src-core/dsp/random.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { withSound } from '../../../src-main/media/audio-file.ts'
import { dataPath, hasData } from '../../support/files.ts'
import { amplitudeAt, sine } from '../../support/sound.ts'

it.each([31.7, 220.3, 1900])(
  'finds %d Hz under a stronger second harmonic, and keeps the balance',
  (hz) => {
    const octave = sine(2 * hz, 1, 0.4, 48_000)
    const recording = sine(hz, 1, 0.2, 48_000).map((sample, i) => sample + octave[i] + 0.1)
    const { cycle, frequencyHz, isPitched } = findCycle(signalOf(recording, 48_000), 256)
    expect(isPitched).toBe(true)
    expect(frequencyHz / hz).toBeCloseTo(1, 2)
    const repeated = Float32Array.from({ length: 2560 }, (_, i) => cycle.samples[i % 256])
    expect(amplitudeAt(repeated, 2, 256) / amplitudeAt(repeated, 1, 256)).toBeCloseTo(2, 1)
  },
)

it('says that noise has no pitch, and refuses silence and a scrap', () => {
  const random = seededRandom(1)
  const find = (samples) => findCycle(signalOf(samples, 44_100), 64)
  expect(find(Float32Array.from({ length: 20_000 }, () => random() - 0.5)).isPitched).toBe(false)
  expect(() => find(new Float32Array(20_000))).toThrow(/silent/)
  expect(() => find(sine(1000, 0.0005))).toThrow(/too short/)
})

it.skipIf(!hasData)('finds the B3 of a real violin', async () => {
  const sound = {
    path: dataPath('recordings/instruments/violin-b3.wav'),
    name: 'violin',
    channel: 0,
  }
  const { frequencyHz } = await withSound(sound, (signal) => findCycle(signal, 256))
  expect(Math.abs(12 * Math.log2(frequencyHz / 246.94))).toBeLessThan(0.3)
})
