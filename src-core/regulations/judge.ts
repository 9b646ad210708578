import { formatHz, rounded } from '../quantity.ts'
import { sumDb, type Reading } from './reading.ts'
import {
  bandMinimaOf,
  bandSetsOf,
  firstBandOf,
  maximumAt,
  RULE_BANDS,
  type BandOption,
  type Condition,
  type Rule,
} from './rule.ts'
import type { Shift } from './shift.ts'
import { leastLevelMarginOf, type BandLimits, type Check, type RuleVerdict } from './verdict.ts'

export interface Evidence {
  /** By the condition's id. */
  readings: ReadonlyMap<string, Reading>
  /** Undefined where no tone was found; `missing` where there was too little to look in. */
  shift?: Shift | 'missing'
}

const NO_RECORDING = 'There is no usable recording for this.'

function unconfirmedOf({ unconfirmed }: Rule, kind: Check['kind']): string[] {
  if (kind === 'shift') return unconfirmed.shift
  return [...unconfirmed.levels, ...unconfirmed[kind === 'volumeChange' ? 'sum' : kind]]
}

type Claim = Pick<Check, 'kind' | 'name' | 'limit' | 'condition'>

function checkOf(rule: Rule, claim: Claim, exact: number | undefined, detail = ''): Check {
  const { kind, limit } = claim
  const unit = kind === 'shift' ? '%/(km/h)' : kind === 'volumeChange' ? 'dB' : 'dB(A)'
  const about = { ...claim, name: `${rule.label}: ${claim.name}`, rule: rule.id, unit } as const
  const unconfirmed = unconfirmedOf(rule, kind)
  if (exact === undefined)
    return { ...about, value: null, margin: null, pass: false, detail: NO_RECORDING, unconfirmed }

  const decimals = kind === 'shift' ? 3 : 1
  const marginOf = (value: number): number =>
    rounded(kind === 'maximum' ? limit - value : value - limit, decimals) + 0
  const read = rounded(exact, decimals)
  // The decimal is kept, except where the rule's rounding to whole decibels decides the verdict.
  const isRounded =
    unit === 'dB(A)' &&
    rule.resolutionDb === 1 &&
    marginOf(read) < 0 &&
    marginOf(Math.round(read)) >= 0
  const value = isRounded ? Math.round(read) : read
  const notes = [detail, isRounded ? `Passes only because ${read} rounds to ${value}.` : '']
  const margin = marginOf(value)
  return { ...about, value, margin, pass: margin >= 0, detail: notes.join(' ').trim(), unconfirmed }
}

export interface BestSet {
  bands: number[]
  /** The band with the least margin. */
  weakest: number
  marginDb: number
}

/** The accepted set whose least margin, over its bands and its sum, is largest. */
export function bestSet(
  sets: readonly number[][],
  bandsDb: readonly number[],
  minimaDb: readonly number[],
  leastSumDb = -Infinity,
): BestSet {
  const marginOf = (band: number): number => bandsDb[band] - minimaDb[band]
  const sumOf = (bands: number[]): number => sumDb(bands.map((band) => bandsDb[band]))
  return sets
    .map((bands) => {
      const weakest = bands.reduce((a, b) => (marginOf(b) < marginOf(a) ? b : a))
      return { bands, weakest, marginDb: Math.min(marginOf(weakest), sumOf(bands) - leastSumDb) }
    })
    .reduce((a, b) => ((b.marginDb - a.marginDb || sumOf(b.bands) - sumOf(a.bands)) > 0 ? b : a))
}

function judgeBands(
  rule: Rule,
  option: BandOption,
  condition: Condition,
  reading?: Reading,
): { checks: Check[]; limits: BandLimits[] } {
  const minima = bandMinimaOf(rule, option, condition)
  if (!minima) return { checks: [], limits: [] }
  const [sets, leastSumDb] = [bandSetsOf(rule, option), option.sumDb[condition.id]]
  const bandsDb = reading?.bandsDb ?? RULE_BANDS.map(() => 0)
  const { bands, weakest } = bestSet(sets, bandsDb, minima, leastSumDb)
  const bestHz = bands.map((band) => RULE_BANDS[band].nominalHz)
  const [name, listed] = [`${condition.label}, ${option.label}`, bestHz.map(formatHz).join(', ')]
  const marked = bestHz.map(
    (hz, i) => formatHz(hz) + (bands[i] === weakest ? ' (least margin)' : ''),
  )
  const checks = [
    checkOf(
      rule,
      { kind: 'bands', name, limit: minima[weakest], condition: condition.id },
      reading?.bandsDb[weakest],
      `${marked.join(', ')}.`,
    ),
  ]
  if (leastSumDb !== undefined) {
    const claim = { name: `${name}, band sum`, limit: leastSumDb, condition: condition.id }
    const total = reading && sumDb(bands.map((band) => bandsDb[band]))
    checks.push(checkOf(rule, { kind: 'sum', ...claim }, total, `${listed}.`))
  }
  const minimaDb = ofRule(rule, minima).map((limit) => (Number.isNaN(limit) ? null : limit))
  return { checks, limits: [{ option: option.label, minimaDb, bestHz }] }
}

function ofRule(rule: Rule, byBand: readonly number[]): number[] {
  return byBand.slice(firstBandOf(rule), firstBandOf(rule) + rule.bandsHz.length)
}

function judgeOverall(rule: Rule, condition: Condition, reading?: Reading): Check[] {
  const limits = [
    ['minimum', condition.minimumDb, reading?.overallDb],
    ['maximum', maximumAt(rule, condition), reading?.highestDb],
  ] as const
  return limits.flatMap(([kind, limit, value]) => {
    const name = `${condition.label}, ${kind} overall level`
    return limit === undefined
      ? []
      : checkOf(rule, { kind, name, limit, condition: condition.id }, value)
  })
}

/** The band sum of the levels less the reference row. */
export function volumeOf(rule: Rule, bandsDb: readonly number[]): number {
  const reference = rule.volumeChange?.referenceDb ?? []
  return sumDb(ofRule(rule, bandsDb).map((levelDb, band) => levelDb - (reference[band] ?? 0)))
}

function judgeVolume(rule: Rule, { readings }: Evidence): Check[] {
  if (!rule.volumeChange) return []
  const { conditions: ids, leastDb: limit } = rule.volumeChange
  return ids.slice(1).map((id, step) => {
    const pair = [ids[step], id]
    const [from, to] = pair.map((one) => rule.conditions.find((other) => other.id === one)?.label)
    const [slower, faster] = pair.map((one) => readings.get(one)?.bandsDb)
    const name = `${from} to ${to}, relative volume change`
    const change = slower && faster && volumeOf(rule, faster) - volumeOf(rule, slower)
    return checkOf(rule, { kind: 'volumeChange', name, limit, condition: id }, change)
  })
}

function judgeShift(rule: Rule, { shift }: Evidence): Check[] {
  if (!rule.shift) return []
  const claim = {
    kind: 'shift',
    name: 'Frequency shift',
    limit: rule.shift.leastPctPerKmh,
  } as const
  if (shift === 'missing') return [checkOf(rule, claim, undefined)]
  const places = shift?.points.map(({ speedKmh, hz }) => `${hz} Hz at ${speedKmh} km/h`)
  const detail = places ? `${places.join(', ')}.` : 'No tone could be followed across the speeds.'
  return [checkOf(rule, claim, shift?.pctPerKmh ?? 0, detail)]
}

export function judge(rule: Rule, evidence: Evidence): RuleVerdict {
  const { readings, shift } = evidence
  const options = rule.bandOptions
    .map((option) => {
      const results = rule.conditions.map((one) =>
        judgeBands(rule, option, one, readings.get(one.id)),
      )
      return { label: option.label, results, checks: results.flatMap(({ checks }) => checks) }
    })
    .sort((a, b) => leastLevelMarginOf(b.checks) - leastLevelMarginOf(a.checks))
  const checks = [
    ...rule.conditions.flatMap((condition, i) => [
      ...judgeOverall(rule, condition, readings.get(condition.id)),
      ...options[0].results[i].checks,
    ]),
    ...judgeVolume(rule, evidence),
    ...judgeShift(rule, evidence),
  ]
  const conditions = rule.conditions.flatMap(({ id, label, speedKmh, reverse }, i) => {
    const reading = readings.get(id)
    if (!reading) return []
    const bandsDb = ofRule(rule, reading.bandsDb).map((levelDb) => rounded(levelDb, 1))
    const limits = options.flatMap(({ results }) => results[i].limits)
    return {
      id,
      label,
      speedKmh,
      reverse,
      overallDb: rounded(reading.overallDb, 1),
      bandsDb,
      limits,
    }
  })
  return {
    id: rule.id,
    name: rule.name,
    label: rule.label,
    pass: checks.every(({ pass }) => pass),
    checks,
    option: options[0].label,
    alternatives: options.slice(1).flatMap((option) => option.checks),
    bandsHz: rule.bandsHz,
    conditions,
    shift: shift === 'missing' ? undefined : shift,
    sweep: [],
    dipsKmh: [],
  }
}
