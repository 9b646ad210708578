import fc from 'fast-check'
import { expect, it } from 'vitest'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { heldSignals, loopName, parseSteps } from '../../../src-core/loops/batch-plan.ts'
import { crossFade } from '../../../src-core/loops/cross-fade.ts'
import { cutLoop } from '../../../src-core/loops/cut-loop.ts'
import { emptyPatch } from '../../../src-core/patch/schema.ts'
import { harmonics, mix, overNoise, seamRatios, whiteNoise } from '../../support/machine-sounds.ts'
import { amplitudeAt, rmsDb, sharpestBend, sine } from '../../support/sound.ts'

function cut(samples, lengthS, rate = 44_100) {
  const signal = signalOf(samples, rate)
  return cutLoop(signal, [signal], lengthS)
}

const twice = (loop) =>
  Float32Array.from({ length: 2 * loop.length }, (_, i) => loop[i % loop.length])

it('has no step or burst at the seam, nor a new one anywhere, for any pitch, length and rate', () => {
  const cases = fc.record({
    hz: fc.integer({ min: 400, max: 3000 }).map((tenths) => tenths / 9.7),
    seconds: fc.constantFrom(0.06, 0.3, 1.1),
    rate: fc.constantFrom(8000, 44_100),
    snrDb: fc.constantFrom(0, 30, 200),
  })
  fc.assert(
    fc.property(cases, ({ hz, seconds, rate, snrDb }) => {
      const sound = overNoise(
        harmonics(() => hz, seconds, rate),
        snrDb,
      )
      const [loop] = cut(sound, undefined, rate).channels
      const { step, burst } = seamRatios(loop, rate)
      expect(Math.max(step, burst)).toBeLessThanOrEqual(1)
      expect(sharpestBend(twice(loop))).toBeLessThan(1.5 * sharpestBend(sound))
    }),
    { numRuns: 25 },
  )
})

it('would notice a cut that matches the sample value alone', () => {
  expect(seamRatios(sine(100, 0.505)).burst).toBeGreaterThan(10)
})

it('holds whole engine cycles, not just whole firing periods', () => {
  const cycleHz = 7.3
  const sound = mix(
    sine(4 * cycleHz * 4, 4, 0.3),
    mix(sine(15 * cycleHz, 4, 0.05), sine(17 * cycleHz, 4, 0.05)),
  )
  const { channels, match, drifts } = cut(overNoise(sound, 20), 2)
  const seconds = channels[0].length / 44_100
  expect(Math.abs(seconds - 2)).toBeLessThan(0.2)
  expect(seconds * cycleHz).toBeCloseTo(Math.round(seconds * cycleHz), 1)
  expect({ close: match > 0.95, drifts }).toEqual({ close: true, drifts: false })
})

it('keeps the level of both a matching tone and unrelated noise through the fade', () => {
  const tone = sine(100, 0.6, 0.5)
  const [from, to] = [1, 2].map((seed) => mix(tone, whiteNoise(tone.length, 0.02, seed)))
  const middle = (samples) => samples.subarray(11_025, 15_435)
  const faded = middle(crossFade(from, to))
  expect(amplitudeAt(faded, 100)).toBeCloseTo(0.5, 2)
  expect(rmsDb(faded.map((x, i) => x - middle(tone)[i]))).toBeCloseTo(20 * Math.log10(0.02), 0)
})

it('finds the steady part of a run-up, and says when there is none', () => {
  const held = cut(harmonics((share) => 60 + 200 * Math.min(share, 0.6), 6))
  expect(held.startS).toBeGreaterThan(3.4)
  expect(held.drifts).toBe(false)
  expect(cut(harmonics((share) => 60 + 200 * share, 3)).drifts).toBe(true)
  expect(cut(whiteNoise(88_200, 0.1)).drifts).toBe(false)
})

it('reads lists and ranges, and names what it cannot', () => {
  expect(parseSteps('800, 1500;2000:4000:1000 800', 'rpm')).toEqual([800, 1500, 2000, 3000, 4000])
  for (const text of ['fast', '-5', '1:2', '5:1:1', '1:5:0', '1e3', '999999'])
    expect(() => parseSteps(text, 'rpm')).toThrow(`"${text}"`)
  expect(() => parseSteps('0:200000:0.0001', 'rpm')).toThrow('at most 200')
})

it('makes every combination, within the limit, under plain file names', () => {
  const patch = emptyPatch('../Coupé "V8"')
  const plan = { steps: { rpm: [900, 3000], throttle: [0, 100] }, held: {}, lengthS: 2 }
  expect(heldSignals(patch, plan).map((signals) => loopName(patch, signals))).toEqual(
    ['900rpm_0pct', '900rpm_100pct', '3000rpm_0pct', '3000rpm_100pct'].map(
      (end) => `coupe-v8_${end}.wav`,
    ),
  )
  expect(heldSignals(patch, { steps: {}, held: { rpm: 2500 }, lengthS: 2 })).toEqual([
    { rpm: 2500 },
  ])
  expect(() => heldSignals(patch, { ...plan, lengthS: 200 })).toThrow('over the limit')
})
