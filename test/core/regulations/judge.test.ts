import { describe, expect, it } from 'vitest'
import { judge } from '../../../src-core/regulations/judge.ts'
import { bandSetsOf, parseRule, RULE_BANDS } from '../../../src-core/regulations/rule.ts'
import { openRule } from '../../../src-main/measure/rules.ts'
import { failures, FMVSS, R138 } from '../../support/rules.ts'

function reading(overallDb, levelsByHz = {}) {
  const bandsDb = RULE_BANDS.map(({ nominalHz }) => levelsByHz[nominalHz] ?? 0)
  return { overallDb, highestDb: overallDb, bandsDb }
}

function verdict(rule, readings, pctPerKmh = 0.8) {
  const shift = { pctPerKmh, points: [] }
  return judge(rule, { readings: new Map(Object.entries(readings)), shift })
}

describe('R138', () => {
  const AT_LIMITS = {
    10: reading(50, { 1600: 44, 5000: 31 }),
    20: reading(56, { 160: 50, 200: 49 }),
    reverse: reading(47),
  }
  const failing = (changes, shift) => failures(verdict(R138, { ...AT_LIMITS, ...changes }, shift))

  it('passes at every limit, with no margin', () => {
    const { pass, checks } = verdict(R138, AT_LIMITS)
    expect(pass).toBe(true)
    expect(checks.map(({ margin }) => margin)).toEqual([0, 25, 0, 0, 19, 0, 0, 0])
  })

  it.each([
    ['10 km/h, minimum overall level', (db) => ({ 10: reading(50 - db, { 1600: 44, 5000: 31 }) })],
    ['20 km/h, minimum overall level', (db) => ({ 20: reading(56 - db, { 160: 50, 200: 49 }) })],
    ['20 km/h, maximum overall level', (db) => ({ 20: reading(74.9 + db, { 160: 50, 200: 49 }) })],
    ['Reverse, minimum overall level', (db) => ({ reverse: reading(47 - db) })],
    ['10 km/h, two bands', (db) => ({ 10: reading(50, { 1600: 44, 5000: 31 - db }) })],
    ['20 km/h, two bands', (db) => ({ 20: reading(56, { 160: 50 - db, 200: 49 }) })],
  ])('rounds to whole decibels for %s', (name, outsideBy) => {
    expect(failing(outsideBy(0.5))).toEqual([])
    expect(failing(outsideBy(0.6))).toEqual([`R138: ${name}`])
  })

  it('says when only the rounding passes', () => {
    const { checks } = verdict(R138, { ...AT_LIMITS, reverse: reading(46.6) })
    expect(checks[6]).toMatchObject({ value: 47, margin: 0, detail: /46.6 rounds to 47/ })
  })

  it('needs one of the bands at 1600 Hz or below', () => {
    expect(failing({ 10: reading(70, { 2000: 65, 2500: 65 }) })).toEqual([
      'R138: 10 km/h, two bands',
    ])
  })

  it('needs a shift of 0.8 % per km/h', () => {
    expect(failing({}, 0.799)).toEqual(['R138: Frequency shift'])
  })

  it('asks 2 dB more under GB/T 37153, and calls all of it unconfirmed', () => {
    const { checks } = verdict(openRule('gbt37153'), AT_LIMITS)
    expect(checks.map(({ margin }) => margin)).toEqual([-2, 25, -2, -2, 19, -2, -2, 0])
    expect(checks.every(({ unconfirmed }) => unconfirmed.length > 0)).toBe(true)
  })
})

describe('FMVSS 141', () => {
  const four = (a, b, c, d) => reading(60, { 315: a, 500: b, 1000: c, 2000: d })
  const two = (low, high) => reading(60, { 400: low, 3150: high })
  const FOUR = {
    0: four(39, 40, 41, 39),
    reverse: four(42, 43, 44, 42),
    10: four(45, 46, 47, 45),
    20: four(52, 52, 54, 51),
    30: four(56, 57, 58, 55),
  }
  const TWO = {
    0: two(41.8, 40),
    reverse: two(47.25, 40),
    10: two(50.4, 42),
    20: two(56.5, 47),
    30: two(61.5, 52),
  }
  const lowered = ({ bandsDb, ...rest }, hz) => ({
    ...rest,
    bandsDb: bandsDb.map((db, band) => (RULE_BANDS[band].nominalHz === hz ? db - 0.1 : db)),
  })

  it('knows the 185 sets of four bands', () => {
    expect(bandSetsOf(FMVSS, FMVSS.bandOptions[0])).toHaveLength(185)
  })

  it.each(Object.keys(FOUR))(
    'passes at each option’s limit, and fails 0.1 dB under, in %s',
    (id) => {
      expect(verdict(FMVSS, FOUR)).toMatchObject({ pass: true, option: 'four bands' })
      expect(verdict(FMVSS, TWO)).toMatchObject({ pass: true, option: 'two bands' })
      const failed = (all, hz) =>
        verdict(FMVSS, { ...all, [id]: lowered(all[id], hz) }).checks.filter(({ pass }) => !pass)
      expect(failed(FOUR, 1000)).toMatchObject([{ kind: 'bands', condition: id, margin: -0.1 }])
      expect(failed(TWO, 3150)[0]).toMatchObject({ kind: 'bands', condition: id, margin: -0.1 })
      expect(failed(TWO, 400)).toMatchObject([{ kind: 'sum', condition: id, margin: -0.1 }])
    },
  )

  it('takes one option for all conditions, and no neighbours', () => {
    expect(verdict(FMVSS, { ...TWO, reverse: FOUR.reverse }).pass).toBe(false)
    const reverse = (levels) => verdict(FMVSS, { ...TWO, reverse: reading(60, levels) }).pass
    expect(reverse({ 800: 55, 1000: 55 })).toBe(false)
    expect(reverse({ 630: 40, 800: 55, 1000: 55 })).toBe(true)
  })

  it('gives the published volume steps for its own rows, and needs 3 dB', () => {
    const { minimaDb } = FMVSS.bandOptions[0]
    const row = (id, addedDb = 0) =>
      reading(60, Object.fromEntries(FMVSS.bandsHz.map((hz, i) => [hz, minimaDb[id][i] + addedDb])))
    const steps = (readings) =>
      verdict(FMVSS, readings).checks.filter(({ kind }) => kind === 'volumeChange')
    const rows = Object.fromEntries(Object.keys(minimaDb).map((id) => [id, row(id)]))
    expect(steps(rows).map(({ value }) => value)).toEqual([5.8, 6.7, 4.2])
    expect(steps({ ...rows, 30: row(20, 3) })[2].pass).toBe(true)
    expect(steps({ ...rows, 30: row(20, 2.9) })[2].pass).toBe(false)
  })
})

it.each([
  ['{', /must be JSON/],
  [JSON.stringify({ ...R138, bandsHz: [160, 250] }), /neighbouring/],
  [JSON.stringify({ ...R138, bandsHz: [160, 200] }), /needs 2 values/],
  [JSON.stringify({ ...R138, conditions: R138.conditions.slice(1) }), /no condition "10"/],
  [JSON.stringify({ ...R138, maximumDb: 70 }), /maximumDb/],
])('refuses a faulty rule file (%#)', (text, message) => {
  expect(() => parseRule(text)).toThrow(message)
})
