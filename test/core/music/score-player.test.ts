import { describe, expect, it } from 'vitest'
import { gainToDb, peakOf } from '../../../src-core/dsp/levels.ts'
import { compileInstrument } from '../../../src-core/music/instrument.ts'
import { ScorePlayer } from '../../../src-core/music/score-player.ts'
import { readScore } from '../../../src-core/music/score.ts'
import { readFactoryPreset } from '../../../src-main/library/factory-presets.ts'
import { control, midiFile, note, tempo } from '../../support/midi.ts'
import { between, centsFrom, hzOfKey, onsetS, sinePatch } from '../../support/notes.ts'
import { ENGINE } from '../../support/patches.ts'
import { amplitudeAt, centreHz, rmsDb } from '../../support/sound.ts'

const preset = (id) => readFactoryPreset(id).patch

function play(events, patch = sinePatch()) {
  const score = readScore(midiFile([events]))
  const player = new ScorePlayer(
    ENGINE,
    score,
    score.parts.map(() => compileInstrument(patch)),
  )
  const sides = [0, 1].map(() => new Float32Array(player.frames))
  let at = 0
  for (const chunk of player.stream().chunks) {
    chunk.forEach((samples, side) => sides[side].set(samples, at))
    at += chunk[0].length
  }
  return sides
}

describe.each(['piano', 'bell', 'marimba', 'violin', 'flute'])('the %s', (id) => {
  it.each([36, 55, 69, 84, 96])(
    'plays key %i within 3 cents and 3 ms, after a tempo change',
    (key) => {
      const [sound] = play([tempo(0, 97), tempo(1, 151), ...note(2.25, 4, key, 100)], preset(id))
      const dueS = 60 / 97 + (1.25 * 60) / 151
      expect(peakOf(between(sound, 0, dueS - 1e-4))).toBe(0)
      expect(onsetS(sound, dueS) - dueS).toBeLessThan(0.003)
      const heldS = key > 80 ? 0.36 : 0.72
      expect(
        Math.abs(centsFrom(between(sound, dueS + 0.02, dueS + 0.02 + heldS), hzOfKey(key))),
      ).toBeLessThan(3)
    },
  )
})

it('channel volume and expression follow 40 log10, and pan keeps the power', () => {
  const levels = (...setUp) =>
    play([...setUp, ...note(0, 1, 69)]).map((side) => rmsDb(between(side, 0.1, 0.4)))
  const [full] = levels(control(0, 7, 127))
  expect(levels(control(0, 7, 64))[0] - full).toBeCloseTo(40 * Math.log10(64 / 127), 1)
  expect(levels(control(0, 7, 127), control(0, 11, 32))[0] - full).toBeCloseTo(
    40 * Math.log10(32 / 127),
    1,
  )
  const [left, right] = levels(control(0, 7, 127), control(0, 10, 0))
  expect([left - full, right < -200]).toEqual([expect.closeTo(3.01, 1), true])
})

it('a bend moves the note that is sounding, and one sent in a long rest holds for the next', () => {
  const bend = (beat, value) => [beat, { type: 'pitchBend', value }]
  const [sound] = play([...note(0, 2, 69), bend(1, 4096), bend(15, -8192), ...note(20, 1, 69)])
  for (const [fromS, key] of [
    [0.05, 69],
    [0.55, 70],
    [10.01, 67],
  ])
    expect(Math.abs(centsFrom(between(sound, fromS, fromS + 0.4), hzOfKey(key)))).toBeLessThan(0.1)
})

it('sixty loud notes at once all start, and do not clip', () => {
  const keys = Array.from({ length: 60 }, (_, i) => 50 + i)
  const [sound] = play(
    keys.flatMap((key) => note(0, 2, key)),
    sinePatch(64),
  )
  const levels = keys.map((key) => amplitudeAt(between(sound, 0.1, 0.9), hzOfKey(key)))
  expect(Math.min(...levels) / Math.max(...levels)).toBeGreaterThan(0.5)
  expect(gainToDb(peakOf(sound))).toBeLessThanOrEqual(-0.999)
})

it('a patch’s chimes and driving sound stay out of a score', () => {
  const [sound] = play(note(2, 1, 72), preset('chime-set'))
  expect([peakOf(between(sound, 0, 0.99)), peakOf(sound) > 0.05]).toEqual([0, true])
  expect(() => compileInstrument(preset('v8'))).toThrow(/has no Note node/)
})

it('the kit has a low kick, a bright hi-hat, and a sound on every key', () => {
  const hit = (key) => between(play(note(0, 0.1, key, 110, 9), preset('percussion'))[0], 0, 0.2)
  const [kick, snare, hat] = [36, 38, 42].map((key) => centreHz(hit(key)))
  expect([kick < 150, snare > 2 * kick, hat > 6000]).toEqual([true, true, true])
  for (let key = 35; key <= 81; key += 2) expect(peakOf(hit(key))).toBeGreaterThan(0.02)
})

it('the violin’s formants stay put as its pitch moves', () => {
  // A saw's harmonic n has the amplitude 1 / n, so what is left is the body's response.
  const bodyPeakHz = (key, lowHz, highHz) => {
    const [sound] = play(note(0, 1, key), preset('violin'))
    const harmonics = Array.from({ length: 60 }, (_, i) => (i + 1) * hzOfKey(key))
    const response = (hz) => hz * amplitudeAt(between(sound, 0.05, 0.13), hz)
    return harmonics
      .filter((hz) => lowHz < hz && hz < highHz)
      .sort((a, b) => response(b) - response(a))[0]
  }
  for (const key of [40, 43, 47, 52])
    for (const [hz, lowHz, highHz] of [
      [500, 370, 750],
      [1100, 850, 1600],
      [2400, 1700, 3000],
    ])
      expect(Math.abs(bodyPeakHz(key, lowHz, highHz) - hz), `key ${key}`).toBeLessThan(
        0.7 * hzOfKey(key),
      )
})
