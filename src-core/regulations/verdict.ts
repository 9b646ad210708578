import type { Shift } from './shift.ts'

export const DISCLAIMER =
  'This is a pre-check, not a certificate. Type approval needs a track test.'

export interface Check {
  name: string
  /** The rule's id. */
  rule: string
  kind: 'minimum' | 'maximum' | 'bands' | 'sum' | 'shift' | 'volumeChange'
  /** The condition's id. The frequency shift has none. */
  condition?: string
  /** Null where a recording is missing. */
  value: number | null
  limit: number
  /** How far inside the limit the value is. */
  margin: number | null
  unit: 'dB(A)' | 'dB' | '%/(km/h)'
  pass: boolean
  detail: string
  /** The unconfirmed figures that this check rests on. */
  unconfirmed: string[]
}

/** One band option in one condition. */
export interface BandLimits {
  option: string
  /** By `bandsHz`; null for a band that the option never uses. */
  minimaDb: (number | null)[]
  /** The set that comes closest to passing, or passes best. */
  bestHz: number[]
}

export interface ConditionResult {
  id: string
  label: string
  speedKmh: number
  reverse: boolean
  overallDb: number
  bandsDb: number[]
  /** The judged option first. */
  limits: BandLimits[]
}

export interface SweepPoint {
  speedKmh: number
  overallDb: number
  /** The least margin of any level limit, or null at a speed that has none. */
  marginDb: number | null
}

export interface RuleVerdict {
  id: string
  name: string
  label: string
  pass: boolean
  checks: Check[]
  /** The band option that `checks` uses: the one with the best margin. */
  option: string
  /** The checks of the other band options, which do not count. */
  alternatives: Check[]
  bandsHz: number[]
  conditions: ConditionResult[]
  shift?: Shift
  sweep: SweepPoint[]
  /** Ranges of speed, from and to, where the sweep is outside the limits. */
  dipsKmh: [number, number][]
}

export interface Verdict {
  pass: boolean
  checks: Check[]
  rules: RuleVerdict[]
  unconfirmed: string[]
  calibrated: boolean
  /** What was checked and how, for the report: a term and its text. */
  setUp: [string, string][]
  /** The CRC-32 of the patch's image, as a board reports it. */
  checksum?: string
  warnings: string[]
}

export function verdictOf(
  rules: RuleVerdict[],
  about: Pick<Verdict, 'calibrated' | 'setUp' | 'checksum' | 'warnings'>,
): Verdict {
  const notes = rules.flatMap(({ label, checks }) =>
    checks.flatMap(({ unconfirmed }) => unconfirmed.map((note) => `${label}: ${note}`)),
  )
  return {
    pass: rules.every(({ pass }) => pass),
    checks: rules.flatMap(({ checks }) => checks),
    rules,
    unconfirmed: [...new Set(notes)],
    ...about,
  }
}

export function formatCheck({
  value,
  limit,
  margin,
  unit,
}: Check): Record<'value' | 'limit' | 'margin', string> {
  const decimals = unit === '%/(km/h)' ? 3 : 1
  return {
    value: value === null ? '–' : `${value.toFixed(decimals)} ${unit}`,
    limit: String(limit),
    margin:
      margin === null ? '–' : `${margin < 0 ? '−' : '+'}${Math.abs(margin).toFixed(decimals)}`,
  }
}

export function describeDips({ label, dipsKmh }: RuleVerdict): string | undefined {
  const ranges = dipsKmh.map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`))
  if (ranges.length === 0) return undefined
  return `${label}: the sweep is outside the limits at ${ranges.join(', ')} km/h.`
}

/** In dB: the frequency shift has another unit, and is left out. */
export function leastLevelMarginOf(checks: readonly Check[]): number {
  return Math.min(
    1000,
    ...checks.map(({ kind, margin }) => (kind === 'shift' ? 1000 : (margin ?? 1000))),
  )
}
