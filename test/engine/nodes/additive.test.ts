import { expect, it } from 'vitest'
import { gainToDb } from '../../../src-core/dsp/levels.ts'
import { decaying, decayS } from '../../../src-core/music/timbre.ts'
import { bySwitch, playSource, switching } from '../../support/node-rig.ts'
import { between } from '../../support/notes.ts'
import { amplitudeAt, rmsDb } from '../../support/sound.ts'

const TIMES = { timesS: [0, 0.1] }
const data = {
  referenceHz: 400,
  ...TIMES,
  partials: [decaying(TIMES, 1, -10, 6), decaying(TIMES, 2.7, -20, 2)],
}

const tone = (params, settings) => ({
  type: 'additive',
  data,
  params: { trigger: 1, frequencyHz: 400, ...params },
  ...settings,
})
const levelAt = (sound, hz, atS) =>
  gainToDb(amplitudeAt(between(sound, atS - 0.05, atS + 0.05), hz))

it('each partial falls 60 dB in its own time, past the last listed one', () => {
  const sound = playSource(tone(), 1.1)
  expect(levelAt(sound, 400, 1)).toBeCloseTo(-20, 0)
  expect(levelAt(sound, 1080, 1)).toBeCloseTo(-50, 0)
  expect(data.partials.map((partial) => decayS(data, partial))).toEqual([
    expect.closeTo(6),
    expect.closeTo(2),
  ])
})

it('at 100 % a note an octave up dies in half the time, and Length stretches it', () => {
  const up = { frequencyHz: 800, keyFollowPct: 100 }
  expect(levelAt(playSource(tone(up), 1.1), 800, 1)).toBeCloseTo(-30, 0)
  expect(levelAt(playSource(tone({ ...up, length: 4 }), 1.1), 800, 1)).toBeCloseTo(-15, 0)
})

it('half the velocity is 12 dB softer, and darker by the set tilt', () => {
  const [full, soft] = [1, 0.25].map((trigger) =>
    playSource(tone({ trigger, softeningDb: 4 }), 0.3),
  )
  const change = (hz) => levelAt(soft, hz, 0.2) - levelAt(full, hz, 0.2)
  expect(change(400)).toBeCloseTo(-12.04, 1)
  expect(change(1080)).toBeCloseTo(-12.04 - 4 * Math.log2(2.7), 1)
})

it('is damped when its trigger goes off, unless it rings on', () => {
  const [damped, ringing] = ['damped', 'ringing'].map((ending) =>
    playSource(
      tone({ releaseMs: 100 }, { follows: { trigger: bySwitch(1, 0) }, options: { ending } }),
      0.8,
      switching(0.3),
    ),
  )
  expect(levelAt(ringing, 400, 0.7)).toBeCloseTo(-17, 0)
  expect(Math.abs(levelAt(damped, 400, 0.7) + 17 + 4 * 8.686)).toBeLessThan(1)
})

it('leaves out a partial above 20 kHz, which would fold back', () => {
  const high = { ...data, partials: [decaying(TIMES, 2.7, -10, 6)] }
  expect(rmsDb(playSource(tone({ frequencyHz: 10_000 }, { data: high }), 0.2))).toBeLessThan(-200)
})
