import { expect, it } from 'vitest'
import { oneWay, repeatedMeasures } from '../../../src-core/jury/anova.ts'
import { bradleyTerry } from '../../../src-core/jury/bradley-terry.ts'
import {
  correlation,
  criticalRange,
  fTail,
  holm,
  quartiles,
  rangeTail,
  signTest,
} from '../../../src-core/jury/distributions.ts'
import { analyzeChoices } from '../../../src-core/jury/pair-results.ts'
import { analyzeRatings } from '../../../src-core/jury/rating-results.ts'
import { syntheticRatings } from '../../support/ratings.ts'

const rate = (sound, ...values) =>
  values.map((rating, listener) => ({
    participant: `p${listener}`,
    sound,
    attribute: 'calm',
    rating,
  }))

it('gives the F values that the published means and deviations imply', () => {
  const results = analyzeRatings(syntheticRatings())
  expect(results.map(({ f }) => f.toFixed(2))).toEqual(['27.93', '39.47', '10.38'])
  expect(results[0]).toMatchObject({ dfBetween: 8, dfWithin: 846, listeners: 95 })
  expect(results[1].summary).toMatch(
    /^Sound 7 and Sound 3 are rated more refined than Sound 4, Sound 8/,
  )
})

it('matches the published tails and Tukey’s critical value', () => {
  for (const [f, p] of [
    [27.52, 3.74e-38],
    [37.68, 2.43e-51],
    [10.12, 1.49e-13],
  ])
    expect(fTail(f, 8, 846) / p).toBeCloseTo(1, 2)
  expect(criticalRange(9, 846)).toBeCloseTo(4.398, 3)
  expect(criticalRange(3, 4)).toBeCloseTo(5.04, 2)
})

it('keeps Tukey’s p above zero and falling, however large the difference', () => {
  const tails = [4, 7, 8, 9, 10, 15, 25].map((q) => rangeTail(q, 9, 846))
  expect(tails.at(-1)).toBeGreaterThan(0)
  expect(tails).toEqual(tails.toSorted((a, b) => b - a))
})

it('handles unequal groups as SciPy’s f_oneway and tukey_hsd do', () => {
  const { f, p, pairs } = oneWay(
    new Map(Object.entries({ a: [12, 25, 31, 18, 22], b: [40, 35, 52], c: [30, 28, 45, 39] })),
  )
  expect([f, p]).toEqual([expect.closeTo(7.45561075, 6), expect.closeTo(0.01231355, 6)])
  expect(pairs.map((pair) => pair.p)).toEqual(
    [0.0134371, 0.0615903, 0.5109274].map((value) => expect.closeTo(value, 5)),
  )
  expect(pairs[0].low).toBeCloseTo(-36.6274, 2)
})

it('matches a repeated-measures ANOVA worked with NumPy', () => {
  const rows = [
    [45, 50, 55],
    [42, 42, 45],
    [36, 41, 43],
    [39, 35, 40],
    [51, 55, 59],
    [44, 49, 56],
  ]
  expect(repeatedMeasures(rows)).toMatchObject({
    f: expect.closeTo(12.534, 3),
    p: expect.closeTo(0.001886, 5),
    epsilon: expect.closeTo(0.63838, 4),
    correctedP: expect.closeTo(0.008985, 5),
    dfWithin: 10,
  })
})

it('counts a listener once, however often they rated a sound', () => {
  const once = [...rate('a', 10, 20, 30), ...rate('b', 50, 70, 60)]
  expect(analyzeRatings([...once, ...once])).toEqual(analyzeRatings(once))
})

it.each([
  ['two listeners', [...rate('a', 10, 20), ...rate('b', 80, 90)], /Too few listeners/],
  ['one sound', rate('a', 10, 20, 30), /Only one sound/],
  ['no spread', [...rate('a', 10, 10, 10), ...rate('b', 80, 80, 80)], /no spread/],
])('gives a message and no p-value for %s', (_, ratings, message) => {
  expect(analyzeRatings(ratings)).toMatchObject([
    { f: null, p: null, pairs: [], summary: expect.stringMatching(message) },
  ])
})

it('recovers Bradley-Terry strengths from the wins that they predict', () => {
  const strengths = [1, 2, 4]
  const scores = bradleyTerry(
    strengths.map((own, i) =>
      strengths.map((other, j) => (i === j ? 0 : (3000 * own) / (own + other))),
    ),
  )
  expect(scores).toEqual([-Math.LN2, 0, Math.LN2].map((score) => expect.closeTo(score, 3)))
})

it('gives finite scores, and names the winner, when one sound always wins', () => {
  const choices = Array.from({ length: 8 }, (_, listener) => ({
    participant: `p${listener}`,
    attribute: 'calm',
    chosen: 'B',
    rejected: 'A',
  }))
  const { sounds, pairs, summary } = analyzeChoices('calm', ['A', 'B'], [...choices, ...choices])
  expect(sounds.map(({ score }) => Number.isFinite(score) && Math.sign(score))).toEqual([-1, 1])
  expect(pairs).toMatchObject([{ forA: 0, forB: 8, p: expect.closeTo(2 / 256, 6) }])
  expect(summary).toBe('B is chosen as more calm than A.')
})

it('matches hand-worked values for the small tools', () => {
  expect(signTest(9, 1)).toBeCloseTo(22 / 1024, 6)
  expect(holm([0.04, 0.01, 0.03])).toEqual([0.06, 0.03, 0.06])
  expect(quartiles([4, 1, 3, 2])).toEqual([1, 1.75, 2.5, 3.25, 4])
  expect(correlation([1, 2, 3, 4], [1, 3, 2, 4])).toEqual({
    r: expect.closeTo(0.8, 9),
    p: expect.closeTo(0.2, 6),
  })
})
