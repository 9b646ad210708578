import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { strayDb } from '../../support/lines.ts'
import { bySwitch, largestError, playSource, switching } from '../../support/node-rig.ts'
import { amplitudeAt, pcm16, sharpestBend, sine, strongestHz } from '../../support/sound.ts'

const RAMP = Int16Array.from({ length: 1000 }, (_, i) => 30 * i)
const TONE = pcm16(sine(441, 0.5, 0.5))

it.each([
  [0, 100],
  [20, 70],
])('repeats the samples from %d to %d % exactly', (startPct, endPct) => {
  const sound = playSource(
    { type: 'sampler', samples: RAMP, params: { startPct, endPct, crossfadeMs: 0 } },
    0.1,
  )
  expect(
    largestError(sound, (i) => RAMP[10 * startPct + (i % (10 * (endPct - startPct)))] / 32_768),
  ).toBe(0)
})

it('multiplies the pitch by the speed and the semitones', () => {
  const sound = playSource({
    type: 'sampler',
    samples: TONE.subarray(0, 22_000),
    params: { speed: 1.5, pitchSt: 12, crossfadeMs: 0 },
  })
  expect(Math.abs(strongestHz(sound) - 1323)).toBeLessThan(1)
})

it.each([
  [1.7, 17_640],
  [3, 11_025],
  [7.3, 4410],
])('at speed %d keeps a low tone, and does not fold %d Hz back', (speed, highHz) => {
  const high = sine(highHz, 1, 0.4)
  const samples = pcm16(sine(441, 1, 0.5).map((x, i) => x + high[i]))
  const sound = playSource({ type: 'sampler', samples, params: { speed, crossfadeMs: 0 } })
  expect(amplitudeAt(sound, 441 * speed)).toBeCloseTo(0.5, 2)
  expect(strayDb(sound, [441 * speed])).toBeLessThan(-70)
})

it('cross-fades a loop whose ends do not meet', () => {
  const bend = (crossfadeMs) =>
    sharpestBend(
      playSource({ type: 'sampler', samples: TONE, params: { endPct: 50, crossfadeMs } }),
    )
  expect(bend(0)).toBeGreaterThan(0.4)
  expect(bend(20)).toBeLessThan(0.004)
})

it.each([
  ['once', 0.25],
  ['loop', 0],
])('in mode %s answers a short trigger at its velocity', (mode, peakAfter) => {
  const sampler = {
    type: 'sampler',
    samples: TONE,
    options: { mode },
    follows: { trigger: bySwitch(0, 0.5) },
  }
  const sound = playSource(sampler, 1, switching(0.1, 0.2))
  const peakIn = (fromS, toS) => peakOf(sound.subarray(44_100 * fromS, 44_100 * toS))
  expect(peakIn(0, 0.09)).toBe(0)
  expect(peakIn(0.11, 0.19)).toBeCloseTo(0.25, 3)
  expect(peakIn(0.57, 0.58)).toBeCloseTo(peakAfter, 3)
  expect(peakIn(0.61, 1)).toBe(0)
})
