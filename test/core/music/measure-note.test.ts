import { describe, expect, it } from 'vitest'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { measureNote } from '../../../src-core/music/measure-note.ts'
import { decayS, peakLevelDb } from '../../../src-core/music/timbre.ts'
import { playSource } from '../../support/node-rig.ts'

/** Rows of frequency, level and the time to fall 60 dB, after 0.2 s of silence. */
function struck(rows, rate = 48_000, seconds = 2.5) {
  const samples = Float32Array.from({ length: rate * seconds }, (_, i) => {
    const t = Math.max(0, i / rate - 0.2)
    return rows.reduce(
      (sum, [hz, db, s]) => sum + 10 ** ((db - (60 * t) / s) / 20) * Math.sin(2 * Math.PI * hz * t),
      0,
    )
  })
  return signalOf(samples, rate)
}

const string = (hz, levelsDb) =>
  levelsDb.flatMap((db, i) =>
    db < -99 ? [] : [[hz * (i + 1) * Math.sqrt(1 + 2e-4 * i * (i + 2)), db, 4 / (1 + i / 3)]],
  )

describe('measuring a note', () => {
  it.each([
    ['a string', 196, string(196, [-12, -18, -20, -26, -24, -33])],
    ['a low string with a weak fundamental', 55, string(55, [-40, -14, -16, -22, -20, -28, -30])],
    ['a high one', 2093, string(2093, [-14, -30, -44])],
    ['odd harmonics', 147, string(147, [-12, -100, -16, -100, -20, -100, -28])],
    [
      'a bell',
      523,
      [
        [262, -26, 5],
        [523, -12, 4],
        [622, -18, 3],
        [1311, -22, 2],
        [1397, -24, 2],
        [2181, -28, 1.5],
      ],
    ],
  ])('finds the pitch, levels and decays of %s', (_, hz, rows) => {
    const { timbre, startS, isSustained } = measureNote(struck(rows))
    expect(Math.abs(1200 * Math.log2(timbre.referenceHz / hz))).toBeLessThan(3)
    expect([startS, isSustained]).toEqual([expect.closeTo(0.2, 1), false])
    expect(timbre.partials).toHaveLength(rows.length)
    timbre.partials.forEach((partial, i) => {
      expect((partial.ratio * timbre.referenceHz) / rows[i][0]).toBeCloseTo(1, 2)
      expect(Math.abs(peakLevelDb(partial) - rows[i][1])).toBeLessThan(3)
      expect(Math.abs(decayS(timbre, partial) / rows[i][2] - 1)).toBeLessThan(0.12)
    })
  })

  it('finds a pitch whose fundamental is missing', () => {
    const { timbre } = measureNote(struck(string(110, [-100, -14, -16, -20, -22, -26])))
    expect(timbre.referenceHz).toBeCloseTo(110, 0)
  })

  it('lets a bowed note hold', () => {
    const { timbre, isSustained } = measureNote(
      struck([
        [330, -12, 1e9],
        [660, -18, 1e9],
      ]),
    )
    expect([isSustained, decayS(timbre, timbre.partials[0])]).toEqual([true, 999])
  })

  it('refuses silence, noise and a blip, and says which', () => {
    const measure = (samples) => () => measureNote(signalOf(samples, 44_100))
    expect(measure(new Float32Array(44_100))).toThrow(/silent/)
    for (const colour of ['white', 'pink', 'brown'])
      expect(measure(playSource({ type: 'noise', options: { colour } }, 2)), colour).toThrow(
        /no note was found/,
      )
    expect(measure(playSource({ type: 'oscillator' }, 0.05))).toThrow(/too short/)
  })
})
