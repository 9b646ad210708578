import { describe, expect, it } from 'vitest'
import { biquadCascade, butterworth } from '../../../src-core/dsp/biquad.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { isUnsureAt, pullTrace, rpmAt, traceOf } from '../../../src-core/rpm/trace.ts'
import { trackRpm } from '../../../src-core/rpm/track.ts'
import {
  course,
  halfOrders,
  quantile,
  syntheticEngine,
  whiteNoise,
} from '../../support/synthetic-engine.ts'

const RATE = 16_000
const FOUR = { cylinders: 4, strokes: 4 }
const GEARS = course([0, 900], [1, 900], [3, 6000], [3.25, 4000], [5, 6200], [5.2, 4600], [7, 1500])

const engine = (rpm, seconds, settings = {}) =>
  signalOf(syntheticEngine(rpm, seconds, { rate: RATE, ...settings }), settings.rate ?? RATE)
const errorsPct = ({ rpm }, truth) =>
  Array.from(rpm, (value, row) => 100 * Math.abs(value / truth(row / 100) - 1))

describe('trackRpm', () => {
  it.each([
    ['a single', { cylinders: 1 }],
    ['a two-stroke twin', { cylinders: 2, strokes: 2 }],
    ['a triple in as much noise as sound', { cylinders: 3, noiseDb: 0 }],
    ['a four with no half orders, at 8 kHz', { cylinders: 4, uneven: 0, rate: 8000 }],
    ['a four on a phone', { cylinders: 4, lowCutHz: 180, noiseDb: -12 }],
    ['a smooth six', { cylinders: 6, uneven: 0.03 }],
    ['a burbling V8', { cylinders: 8, uneven: 0.7 }],
    ['a V12', { cylinders: 12, uneven: 0.05 }],
  ])('follows %s from idle through two gear changes and a run-down', (_, settings) => {
    const kind = { cylinders: settings.cylinders, strokes: settings.strokes ?? 4 }
    const errors = errorsPct(
      trackRpm(engine(GEARS, 7, { seed: 20 + settings.cylinders, ...settings }), kind),
      GEARS,
    )
    expect(quantile(errors, 0.5)).toBeLessThan(0.3)
    expect(quantile(errors, 0.95)).toBeLessThan(1.5)
    expect(Math.max(...errors)).toBeLessThan(25)
  })

  it('takes a fast six whose banks are as loud as its firing at its full speed', () => {
    const sound = halfOrders(7500, 1.5, RATE, 40, (harmonic) => (harmonic % 3 ? 0.01 : 0.02))
    const trace = trackRpm(signalOf(sound, RATE), { cylinders: 6, strokes: 4 })
    expect(rpmAt(trace, 0.75)).toBeCloseTo(7500, -1)
  })

  it('finds an idle by its clatter, where the low harmonics are lost', () => {
    const clatter = whiteNoise(2 * RATE).map(
      (noise, i) => 0.1 * noise * Math.exp(-4 * (((i / RATE) * (800 / 30)) % 1)),
    )
    biquadCascade(butterworth('highPass', 4, 300, RATE))(clatter)
    expect(Math.abs(rpmAt(trackRpm(signalOf(clatter, RATE), FOUR), 1) / 800 - 1)).toBeLessThan(0.01)
  })

  it('keeps a short idle before a sharp blip at its own speed', () => {
    const rpm = course([0, 800], [0.8, 800], [1.15, 4500], [1.3, 4600], [3, 850])
    const sound = syntheticEngine(rpm, 3, { rate: RATE, cylinders: 3, lowCutHz: 100, seed: 4 })
    const loud = sound.map((sample, i) => (sample * rpm(i / RATE)) / 3000)
    const trace = trackRpm(signalOf(loud, RATE), { cylinders: 3, strokes: 4 })
    expect(Math.abs(rpmAt(trace, 0.4) / 800 - 1)).toBeLessThan(0.01)
  })

  it('is unsure of silence before the engine, and of half a second on its own', () => {
    const sound = new Float32Array(3 * RATE)
    sound.set(
      syntheticEngine(() => 3000, 1.5, { rate: RATE }),
      1.5 * RATE,
    )
    const trace = trackRpm(signalOf(sound, RATE), FOUR)
    expect([0.7, 2.3].map((timeS) => isUnsureAt(trace, timeS))).toEqual([true, false])
    expect(rpmAt(trace, 2.3)).toBeCloseTo(3000, -1)
    expect(trackRpm(signalOf(sound.slice(-RATE / 2), RATE), FOUR).unsure).toEqual([[0, 0.5]])
  })

  it('follows a motor by its base order', () => {
    const rpm = course([0, 2000], [4, 9000])
    let turns = 0
    const sound = whiteNoise(4 * 48_000).map((noise, i) => {
      turns += rpm(i / 48_000) / 60 / 48_000
      return (
        0.05 * noise +
        0.1 * Math.sin(2 * Math.PI * 7.3 * turns) +
        0.03 * Math.sin(2 * Math.PI * 14.6 * turns)
      )
    })
    expect(
      quantile(errorsPct(trackRpm(signalOf(sound, 48_000), { baseOrder: 7.3 }), rpm), 0.95),
    ).toBeLessThan(0.5)
  })

  it('marks a stretch where the engine is drowned, and runs straight across it', () => {
    const rpm = course([0, 2000], [6, 4000])
    const sound = syntheticEngine(rpm, 6, { rate: RATE })
    sound.set(whiteNoise(2 * RATE), 2 * RATE)
    const trace = trackRpm(signalOf(sound, RATE), FOUR)
    expect([1, 3, 5].map((timeS) => isUnsureAt(trace, timeS))).toEqual([false, true, false])
    expect(Math.max(...errorsPct(trace, rpm))).toBeLessThan(12)
  })

  it('moves the whole trace to the harmonic that one click names', () => {
    const rpm = course([0, 2000], [3, 4000])
    const trace = trackRpm(engine(rpm, 3), FOUR, { anchors: [{ timeS: 1.5, rpm: 6030 }] })
    expect(
      quantile(
        errorsPct(trace, (timeS) => 2 * rpm(timeS)),
        0.9,
      ),
    ).toBeLessThan(1)
  })

  it('snaps a dragged trace back onto the sound', () => {
    const rpm = course([0, 2000], [3, 4000])
    const guide = pullTrace(traceOf(3, rpm), { timeS: 1.5, rpm: 3100 }, 0.5)
    expect([0.9, 1.5, 2.1].map((timeS) => Math.round(rpmAt(guide, timeS)))).toEqual([
      2600, 3100, 3400,
    ])
    expect(rpmAt(trackRpm(engine(rpm, 3), FOUR, { guide }), 1.5)).toBeCloseTo(3000, -1)
  })

  it.each([
    ['white noise', []],
    ['rumble', [[0.02, 0, 0, -0.999, 0]]],
    [
      'a band of noise',
      [...butterworth('highPass', 8, 150, RATE), ...butterworth('lowPass', 8, 220, RATE)],
    ],
  ])('finds no engine in %s', (_, sections) => {
    for (const [seconds, kind] of [
      [5, FOUR],
      [0.5, FOUR],
      [2, { cylinders: 1, strokes: 2 }],
      [2, { baseOrder: 8 }],
    ]) {
      const noise = signalOf(biquadCascade(sections)(whiteNoise(seconds * RATE, 7)), RATE)
      expect(() => trackRpm(noise, kind)).toThrow(/^no engine found/)
    }
  })

  it('finds no engine in a constant offset, and refuses an hour at once', () => {
    expect(() => trackRpm(signalOf(new Float32Array(2 * RATE).fill(0.3), RATE), FOUR)).toThrow(
      /^no engine found/,
    )
    expect(() => trackRpm({ sampleRate: RATE, frames: 3600 * RATE, read: null }, FOUR)).toThrow(
      /20 minutes/,
    )
  })
})
