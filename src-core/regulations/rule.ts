import { z } from 'zod'
import { thirdOctaveBands } from '../dsp/third-octaves.ts'
import { UserError } from '../errors.ts'
import { describeIssue } from '../patch/schema.ts'
import type { Motion } from './steady.ts'

/** Every reading holds these bands. A rule uses some or all of them. */
export const RULE_BANDS = thirdOctaveBands(160, 5000)

const text = z.string().min(1).max(300)
const level = z.number().min(0).max(140)
const speed = z.number().min(0).max(100)
const notes = z.array(text).max(20).default([])

const conditionSchema = z.strictObject({
  id: text,
  label: text,
  speedKmh: speed,
  /** How far a recording's speed may be from it. */
  toleranceKmh: speed.default(0.5),
  reverse: z.boolean().default(false),
  /** The forward speeds that its limits stand for. Where two overlap, the later one holds. */
  coversKmh: z.tuple([speed, speed]).optional(),
  durationS: z.number().min(1).max(30).default(5),
  minimumDb: level.optional(),
})

/** Some set of `count` bands must each reach its minimum. */
const bandOptionSchema = z.strictObject({
  label: text,
  count: z.int().min(1).max(4),
  /** 2 forbids neighbours. */
  leastGap: z.int().min(1).default(1),
  /** From the lowest band to the highest, counting both. */
  leastSpan: z.int().min(1).default(1),
  oneInEachHz: z.array(z.tuple([z.number(), z.number()])).default([]),
  /** By condition: one level for every band, or one for each. */
  minimaDb: z.record(text, z.union([level, z.array(level)])),
  sumDb: z.record(text, level).default({}),
})

/** The first step that a level clears the background by applies. With none, the level is unusable. */
const correctionSchema = z
  .array(z.strictObject({ overDb: level, lessDb: level }))
  .min(1)
  .max(20)

const ruleSchema = z.strictObject({
  format: z.literal(1),
  id: text,
  name: text,
  label: text,
  /** Levels are rounded to this before they are compared. */
  resolutionDb: z.literal([0.1, 1]),
  bandsHz: z.array(z.literal(RULE_BANDS.map(({ nominalHz }) => nominalHz))).min(1),
  conditions: z.array(conditionSchema).min(1).max(20),
  maximum: z.strictObject({ levelDb: level, upToKmh: speed }).optional(),
  /** One option must hold in every condition. */
  bandOptions: z.array(bandOptionSchema).min(1).max(4),
  shift: z
    .strictObject({
      speedsKmh: z.array(speed).min(2).max(20),
      leastPctPerKmh: z.number().positive(),
    })
    .optional(),
  volumeChange: z
    .strictObject({ conditions: z.array(text).min(2), leastDb: level, referenceDb: z.array(level) })
    .optional(),
  /** How recordings are corrected for the track's background noise. */
  background: z
    .strictObject({
      overall: correctionSchema,
      bands: correctionSchema,
      /** No band counts unless the overall level clears the background by this. */
      bandsNeedOverallDb: level.default(0),
      unconfirmed: notes,
    })
    .optional(),
  /** What has not been read in the rule's official text, by the checks that rest on it. */
  unconfirmed: z
    .strictObject({
      levels: notes,
      minimum: notes,
      maximum: notes,
      bands: notes,
      sum: notes,
      shift: notes,
    })
    .prefault({}),
})

export type Rule = z.infer<typeof ruleSchema>
export type Condition = z.infer<typeof conditionSchema>
export type BandOption = z.infer<typeof bandOptionSchema>

/** Where the rule's first band is in `RULE_BANDS`. */
export function firstBandOf(rule: Rule): number {
  return RULE_BANDS.findIndex(({ nominalHz }) => nominalHz === rule.bandsHz[0])
}

const setsByOption = new WeakMap<BandOption, number[][]>()

/** Every set of bands that the option accepts, as places in `RULE_BANDS`. */
export function bandSetsOf(rule: Rule, option: BandOption): number[][] {
  const [first, end] = [firstBandOf(rule), firstBandOf(rule) + rule.bandsHz.length]
  function grown(set: number[]): number[][] {
    if (set.length === option.count) return [set]
    const from = set.length > 0 ? set[set.length - 1] + option.leastGap : first
    return [...RULE_BANDS.keys()].slice(from, end).flatMap((band) => grown([...set, band]))
  }
  const isAccepted = (set: number[]): boolean =>
    set[set.length - 1] - set[0] + 1 >= option.leastSpan &&
    option.oneInEachHz.every(([low, high]) =>
      set.some((band) => RULE_BANDS[band].nominalHz >= low && RULE_BANDS[band].nominalHz <= high),
    )
  const sets = setsByOption.get(option) ?? grown([]).filter(isAccepted)
  setsByOption.set(option, sets)
  return sets
}

/** The minimum in each of `RULE_BANDS`, or NaN for a band that the option never uses. */
export function bandMinimaOf(
  rule: Rule,
  option: BandOption,
  { id }: Condition,
): number[] | undefined {
  if (!Object.hasOwn(option.minimaDb, id)) return undefined
  const [minima, used] = [option.minimaDb[id], new Set(bandSetsOf(rule, option).flat())]
  return RULE_BANDS.map((_, band) =>
    !used.has(band) ? NaN : typeof minima === 'number' ? minima : minima[band - firstBandOf(rule)],
  )
}

export function conditionAt(rule: Rule, { speedKmh, reverse }: Motion): Condition | undefined {
  return rule.conditions.findLast((condition) => {
    const [from, to] = condition.coversKmh ?? [condition.speedKmh, condition.speedKmh]
    if (reverse) return condition.reverse && condition.speedKmh === speedKmh
    return !condition.reverse && speedKmh >= from && speedKmh <= to
  })
}

export function maximumAt({ maximum }: Rule, { speedKmh, reverse }: Motion): number | undefined {
  return maximum && !reverse && speedKmh <= maximum.upToKmh ? maximum.levelDb : undefined
}

/** The highest speed that any of the rules speaks of. */
export function topSpeedOf(rules: readonly Rule[]): number {
  const conditions = rules.flatMap((rule) => rule.conditions)
  return Math.max(...conditions.map(({ speedKmh, coversKmh }) => coversKmh?.[1] ?? speedKmh))
}

function faultOf(rule: Rule): string | undefined {
  const { bandsHz, bandOptions, volumeChange, conditions, shift } = rule
  const minima = bandOptions.flatMap(({ minimaDb }) => Object.entries(minimaDb))
  const rows = [...minima.map(([, row]) => row), volumeChange?.referenceDb]
  const sums = bandOptions.flatMap(({ sumDb }) => Object.keys(sumDb))
  const unknown = [...minima.map(([id]) => id), ...sums, ...(volumeChange?.conditions ?? [])].find(
    (id) => !conditions.some((condition) => condition.id === id),
  )
  if (bandsHz.some((hz, i) => hz !== RULE_BANDS[firstBandOf(rule) + i]?.nominalHz))
    return 'bandsHz must list neighbouring bands in rising order.'
  if (rows.some((row) => Array.isArray(row) && row.length !== bandsHz.length))
    return `each row of band levels needs ${bandsHz.length} values, one for each band.`
  if (unknown !== undefined) return `there is no condition "${unknown}".`
  if (shift?.speedsKmh.some((kmh, i, all) => kmh <= (all[i - 1] ?? -1)))
    return 'the speeds of the frequency shift must rise.'
  const empty = bandOptions.find((option) => bandSetsOf(rule, option).length === 0)
  return empty && `no set of bands can meet the option "${empty.label}".`
}

export function parseRule(source: string): Rule {
  let json: unknown
  try {
    json = JSON.parse(source)
  } catch {
    throw new UserError('this is not a rule file: it must be JSON.')
  }
  const { data, error } = ruleSchema.safeParse(json)
  if (error) throw new UserError(`this is not a valid rule: ${describeIssue(error)}.`)
  const fault = faultOf(data)
  if (fault) throw new UserError(fault)
  return data
}
