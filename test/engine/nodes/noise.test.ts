import { expect, it } from 'vitest'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { bandDb, rmsDb } from '../../support/sound.ts'

const noise = (colour) => ({ type: 'noise', options: { colour }, params: { levelDb: 0 } })

it.each([
  ['white', 0, 1 / Math.sqrt(3)],
  ['pink', -3.01, 0.25],
  ['brown', -6.02, 0.25],
])('gives %s noise its slope and level', (colour, dbPerOctave, rms) => {
  const sound = renderPatch(buildPatch({ noise: noise(colour) }, ['noise > out']), 10)
  const densitySlope = (bandDb(sound, 3200, 6400) - bandDb(sound, 200, 400)) / 4 - 3.01
  expect(Math.abs(densitySlope - dbPerOctave)).toBeLessThan(0.25)
  expect(Math.abs(rmsDb(sound) - 20 * Math.log10(rms))).toBeLessThan(0.4)
})

it('gives each node and each seed noise of its own', () => {
  const patch = buildPatch({ a: noise('white'), b: noise('white') }, ['a > out', 'b > out'])
  const [first, second] = [1, 2].map((seed) => renderPatch({ ...patch, seed }, 2))
  expect(rmsDb(first)).toBeCloseTo(10 * Math.log10(2 / 3), 1)
  expect(rmsDb(first.map((sample, i) => sample + second[i]))).toBeCloseTo(10 * Math.log10(4 / 3), 1)
})
