import { expect, it } from 'vitest'
import { standardCycle } from '../../../src-core/tables/cycle.ts'
import { largestError, playSource } from '../../support/node-rig.ts'
import { amplitudeAt, spectrum } from '../../support/sound.ts'

const TABLE = [0, 0.9, 0.2, -0.4, 1, 0.3, -1, 0.5, 0, -0.9, -0.2, 0.4, -0.7, -0.3, 0.6, -0.4]
const play = (data, frequencyHz, lookup = 'interpolating') =>
  playSource(
    { type: 'wavetable', data, options: { lookup }, params: { frequencyHz, levelDb: 0 } },
    0.5,
  )

it.each([
  ['truncating', (index) => TABLE[index % 16]],
  [
    'interpolating',
    (index, share) => TABLE[index % 16] * (1 - share) + TABLE[(index + 1) % 16] * share,
  ],
])('looks a table up by %s, without its mean', (lookup, formula) => {
  const raised = { samples: TABLE.map((sample) => sample / 2 + 0.3) }
  const position = (i) => (16 * 101.3 * i) / 44_100
  const sound = play(raised, 101.3, lookup).subarray(0, 900)
  expect(
    largestError(sound, (i) => formula(Math.floor(position(i)), position(i) % 1) / 2),
  ).toBeLessThan(1e-4)
})

it('plays a saw at 2 kHz with its harmonics and with aliases below -60 dB', () => {
  const sound = play(standardCycle('saw', 256), 2000)
  expect(amplitudeAt(sound, 10_000)).toBeCloseTo(2 / (5 * Math.PI), 2)
  const { power, binHz } = spectrum(sound)
  const aliases = power.filter((_, bin) => Math.abs(((bin * binHz + 1000) % 2000) - 1000) > 30)
  expect(10 * Math.log10(Math.max(...aliases) / Math.max(...power))).toBeLessThan(-60)
})
