import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseAnswers, requireAnswersFit } from '../../../src-core/jury/answer-file.ts'
import { sittingsFromRatings, testForRatings } from '../../../src-core/jury/rating-import.ts'
import { formatAnswersCsv, parseRatings } from '../../../src-core/jury/ratings-csv.ts'
import { resultsOf } from '../../../src-core/jury/results.ts'
import { DEFAULT_SETTINGS } from '../../../src-core/jury/schema.ts'
import { trialsOf } from '../../../src-core/jury/trials.ts'

const sounds = ['=1+1', 'Calm, "soft"', '東京'].map((name, index) => ({
  name,
  measures: { Loudness: 10 * (index + 1) },
}))
const TEST = { ...DEFAULT_SETTINGS, id: 't', attributes: ['calm'], sounds, method: '' }

function sitting(id, ratings, about = []) {
  const responses = ratings.map((value, index) => ({ sounds: [index % 3], values: [value] }))
  return {
    format: 'revsmith-answers',
    version: 1,
    test: 't',
    sitting: id,
    listener: '',
    about,
    responses,
  }
}

const SITTINGS = [
  sitting('aaaaaa1', [10, 50, 90, 16], [['Age', 'Young']]),
  sitting('bbbbbb1', [20, 40, 70], [['Age', 'Young']]),
  sitting('cccccc1', [0, 60, 80], [['Age', 'Young']]),
  sitting('dddddd1', [90, 50, 10], [['Age', 'Old']]),
]

it('gives each listener every sound or pair once, in an order of their own, and then the repeats', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('rating', 'pairs'),
      fc.integer({ min: 3, max: 9 }),
      fc.nat(3),
      fc.uuid(),
      (design, soundCount, repeats, id) => {
        const trials = trialsOf({ design, soundCount, repeats }, id)
        const once = design === 'rating' ? soundCount : (soundCount * (soundCount - 1)) / 2
        expect(trials).toHaveLength(once + repeats)
        expect(new Set(trials.slice(0, once).map((trial) => trial.toSorted().join())).size).toBe(
          once,
        )
        expect(trialsOf({ design, soundCount, repeats }, id)).toEqual(trials)
      },
    ),
  )
  const firsts = Array.from(
    { length: 900 },
    (_, id) => trialsOf({ design: 'rating', soundCount: 3, repeats: 0 }, `s${id}`)[0][0],
  )
  for (const sound of [0, 1, 2])
    expect(Math.abs(firsts.filter((first) => first === sound).length - 300)).toBeLessThan(45)
})

it('filters by listener group, and measures consistency and correlation', () => {
  const { listeners, ratings, correlations } = resultsOf(TEST, SITTINGS, {
    question: 'Age',
    answer: 'Young',
  })
  expect(listeners.map(({ consistency }) => consistency)).toEqual([6, undefined, undefined])
  expect(ratings[0].sounds.map(({ mean }) => mean)).toEqual([11, 50, 80])
  expect(correlations).toMatchObject([
    { attribute: 'calm', measure: 'Loudness', r: expect.closeTo(0.9972, 3) },
  ])
})

it('exports a table that runs no formula, reads back the same, and adds nobody twice', () => {
  const text = formatAnswersCsv(TEST, SITTINGS)
  expect(text).not.toMatch(/(^|,)"?=/m)
  const table = parseRatings(text)
  const copy = testForRatings('u', 'Copy', table)
  expect(resultsOf(copy, sittingsFromRatings(copy, [], table).added).ratings).toEqual(
    resultsOf(TEST, SITTINGS).ratings,
  )
  expect(sittingsFromRatings(TEST, SITTINGS, table)).toEqual({
    added: [],
    repeated: 4,
    clashes: [],
  })
  expect(
    sittingsFromRatings(TEST, SITTINGS, parseRatings(text.replace(',16,', ',17,'))).clashes,
  ).toEqual(['Listener #aaaaaa'])
})

it('reads a table as a spreadsheet saves it', () => {
  const clean = parseRatings(
    'participant,sound,attribute,rating\np1,A,calm,12.5\np2,A,calm,40.125\n',
  )
  const saved = parseRatings(
    '\uFEFFJury 3;;;\r\n\r\nRating;Participant;Sound;Attribute\r\n12,5;p1;A;calm\r\n;;;\r\n"40,125"; p2 ;a;Calm\r\n',
  )
  expect(saved).toEqual(clean)
})

it('reports each missing or bad rating by its line', () => {
  const { ratings, problems } = parseRatings(
    'participant,sound,attribute,rating\np1,A,calm,50\np2,A,calm,\n\np3,A,calm,140\np4,A,calm,loud\np5,,calm,3\n',
  )
  expect(ratings).toHaveLength(1)
  expect(problems).toEqual([
    'line 3: the rating is missing',
    'line 5: the rating 140 is outside 0 to 100',
    expect.stringMatching(/^line 6: the rating .loud. is not a number/),
    'line 7: the sound is missing',
  ])
})

it.each([
  ['cut short', JSON.stringify(SITTINGS[0]).slice(0, 60), /cut short/],
  ['of another kind', 'null', /not an answer file/],
  ['newer', JSON.stringify({ ...SITTINGS[0], version: 2 }), /newer Revsmith/],
  ['out of range', JSON.stringify(sitting('a', [101])), /responses\.0\.values\.0/],
])('refuses an answer file that is %s', (_, text, cause) => {
  expect(() => parseAnswers(text)).toThrow(cause)
})

it('refuses answers about sounds that the test does not have', () => {
  expect(() => requireAnswersFit(SITTINGS[0], { ...TEST, sounds: sounds.slice(0, 2) })).toThrow(
    /answer 3 does not fit/,
  )
})

it('names a junk rating in the first row as that, and keeps the header', () => {
  const { ratings, problems } = parseRatings(
    'participant,sound,attribute,rating\nAnn,Jet,Sporty,good\nAnn,Hum,Sporty,20\nBo,Jet,Sporty,70\n',
  )
  expect(problems).toEqual(['line 2: the rating "good" is not a number'])
  expect(ratings.map(({ rating }) => rating)).toEqual([20, 70])
})
