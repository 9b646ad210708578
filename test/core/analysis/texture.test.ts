import { expect, it } from 'vitest'
import { findSteadyStretch } from '../../../src-core/analysis/steady-stretch.ts'
import { prepareVoice, texturePatch } from '../../../src-core/analysis/texture.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { renderPatch } from '../../support/patches.ts'
import { amplitudeAt, centreHz, rmsDb, sine } from '../../support/sound.ts'

it('picks the steady part of a recording, not its sweep or its silence', () => {
  let phase = 0
  const samples = Float32Array.from({ length: 20 * 8000 }, (_, i) => {
    const seconds = i / 8000
    phase += (2 * Math.PI * (100 + 40 * Math.min(seconds, 8))) / 8000
    return seconds < 13 ? 0.5 * Math.sin(phase) : 0
  })
  const { startS, endS } = findSteadyStretch(signalOf(samples, 8000), 7.5)
  expect(startS).toBeGreaterThan(7.5)
  expect(endS).toBeLessThan(13.1)
  expect(endS - startS).toBeGreaterThan(3)
})

it.each([8000, 44_100, 96_000])(
  'plays a %d Hz recording at its own pitch at rest, and an octave up at 200 km/h',
  (rate) => {
    const { audio } = prepareVoice(signalOf(sine(500, 3, 0.01, rate), rate), 'tone', 7.5)
    const patch = texturePatch('Tone', [audio])
    for (const [speed, hz] of [
      [0, 500],
      [100, 707.1],
      [200, 1000],
    ]) {
      expect(centreHz(renderPatch(patch, 3, { speed })) / hz).toBeCloseTo(1, 2)
    }
  },
)

it('swells by 8 dB with the throttle', () => {
  const patch = texturePatch('Tone', [
    prepareVoice(signalOf(sine(500, 2), 44_100), 'tone', 7.5).audio,
  ])
  expect(
    rmsDb(renderPatch(patch, 1, { throttle: 100 })) - rmsDb(renderPatch(patch, 1, { throttle: 0 })),
  ).toBeCloseTo(8, 2)
})

it('drops an offset and rumble', () => {
  const rumble = sine(8, 2, 0.3)
  const { audio } = prepareVoice(
    signalOf(
      sine(500, 2, 0.1).map((sample, i) => sample + rumble[i] + 0.4),
      44_100,
    ),
    'road',
    7.5,
  )
  expect(amplitudeAt(audio.samples, 8) / amplitudeAt(audio.samples, 500)).toBeLessThan(0.03)
  expect(amplitudeAt(audio.samples, 0) / amplitudeAt(audio.samples, 500)).toBeLessThan(0.01)
})

it.each([
  ['silence', new Float32Array(44_100), /silent/],
  ['a constant level', new Float32Array(44_100).fill(0.5), /silent/],
  ['a click', sine(500, 0.02), /too short/],
])('refuses %s', (_, samples, cause) => {
  expect(() => prepareVoice(signalOf(samples, 44_100), 'bad', 7.5)).toThrow(cause)
})
