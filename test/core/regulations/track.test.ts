import { expect, it } from 'vitest'
import { lessBackground } from '../../../src-core/regulations/background.ts'
import { likelyMotion, motionsOf } from '../../../src-core/regulations/track-plan.ts'
import { FMVSS, R138 } from '../../support/rules.ts'

const reading = (overallDb, ...bandsDb) => ({ overallDb, highestDb: overallDb, bandsDb })
const QUIET = reading(40, 30, 30, 30, 30)

it.each([
  [50.1, 50.1],
  [50, 49.5],
  [48, 47],
  [46, 44.5],
  [44.5, 42],
  [43, undefined],
])('corrects %f dB over a background of 40 to %s, by FMVSS 141', (levelDb, expected) => {
  expect(lessBackground(reading(levelDb), QUIET, FMVSS.background)?.overallDb).toBe(expected)
})

it('corrects bands by FMVSS 141, and only accepts or refuses them by R138', () => {
  const bandsOf = (rule, overallDb) =>
    lessBackground(reading(overallDb, 36.5, 36, 34, 33), QUIET, rule.background).bandsDb
  expect(bandsOf(FMVSS, 49)).toEqual([36.5, 34.5, 31.5, 0])
  expect(bandsOf(R138, 51)).toEqual([36.5, 0, 0, 0])
  expect(bandsOf(R138, 49)).toEqual([0, 0, 0, 0])
})

it('takes a run’s speed from its name, or else from what the rule still needs', () => {
  const runs = []
  for (const name of ['run3_20.5kmh.wav', 'Rev-2.wav', 'a.wav', 'prev.wav', '2024.wav'])
    runs.push(likelyMotion(name, motionsOf(R138), runs))
  expect(runs.map(({ speedKmh, reverse }) => (reverse ? 'R' : speedKmh))).toEqual([
    20.5,
    'R',
    5,
    10,
    15,
  ])
})
