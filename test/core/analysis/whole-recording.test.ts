import { expect, it } from 'vitest'
import { wholeRecording } from '../../../src-core/analysis/whole-recording.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { amplitudeAt, sine } from '../../support/sound.ts'

it('keeps 16-bit samples at 44.1 kHz exactly', () => {
  const original = Int16Array.of(0, 32_767, -32_768, 5, -1)
  expect(
    wholeRecording(
      signalOf(
        Float32Array.from(original, (sample) => sample / 32_768),
        44_100,
      ),
    ),
  ).toEqual(original)
})

it.each([
  [0.25, 0.25],
  [3, 1],
])(
  'brings a tone of amplitude %d at 96 kHz to %d, with its length and pitch',
  (amplitude, expected) => {
    const samples = wholeRecording(signalOf(sine(1000, 1, amplitude, 96_000), 96_000))
    expect(samples.length).toBe(44_100)
    expect(amplitudeAt(samples, 1000) / 32_768).toBeCloseTo(expected, 2)
  },
)

it('refuses a long recording before reading it', () => {
  expect(() =>
    wholeRecording({ sampleRate: 48_000, frames: 48_000 * 3600, read: undefined }),
  ).toThrow(/3600 s.*up to 60 s/)
})
