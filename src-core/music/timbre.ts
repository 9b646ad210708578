// The partials of one note, and how each one's level moves in time.
import { z } from 'zod'
import { clamp, rounded } from '../quantity.ts'

export const MAX_TONE_PARTIALS = 64
export const USUAL_PARTIALS = 32
export const TONE_FIELDS = {
  ratio: { min: 0.05, max: 2000, unit: '×' },
  levelDb: { min: -400, max: 12, unit: 'dB' },
  decayS: { min: 0.02, max: 999, unit: 's', maxText: 'Holds' },
}

const partialSchema = z.object({
  ratio: z.number().min(TONE_FIELDS.ratio.min).max(TONE_FIELDS.ratio.max),
  /** The peak amplitude at each of the timbre's times. After the last it keeps falling as it was. */
  levelsDb: z.array(z.number().min(TONE_FIELDS.levelDb.min).max(TONE_FIELDS.levelDb.max)),
})

export const timbreSchema = z
  .object({
    /** The pitch at which the times hold. */
    referenceHz: z.number().min(8).max(20_000),
    timesS: z.array(z.number().min(0).max(600)).min(2).max(32),
    partials: z.array(partialSchema).max(MAX_TONE_PARTIALS),
  })
  .refine(
    ({ timesS }) => timesS.every((timeS, i) => i === 0 || timeS > timesS[i - 1]),
    'the times must rise',
  )
  .refine(
    ({ timesS, partials }) => partials.every(({ levelsDb }) => levelsDb.length === timesS.length),
    'each partial needs a level for each time',
  )

export type TonePartial = z.infer<typeof partialSchema>
export type Timbre = z.infer<typeof timbreSchema>

export function peakLevelDb({ levelsDb }: TonePartial): number {
  return Math.max(...levelsDb)
}

/** The time from the note's start until the partial stays 60 dB below its peak. */
export function decayS({ timesS }: Timbre, partial: TonePartial): number {
  const { levelsDb } = partial
  const endDb = peakLevelDb(partial) - 60
  const from = Math.min(
    levelsDb.findLastIndex((levelDb) => levelDb > endDb),
    timesS.length - 2,
  )
  const fallDb = levelsDb[from] - levelsDb[from + 1]
  const share = fallDb > 0 ? (levelsDb[from] - endDb) / fallDb : Infinity
  return Math.min(TONE_FIELDS.decayS.max, timesS[from] + share * (timesS[from + 1] - timesS[from]))
}

function withLevels(partial: TonePartial, change: (levelDb: number) => number): TonePartial {
  const { min, max } = TONE_FIELDS.levelDb
  const levelsDb = partial.levelsDb.map((levelDb) => clamp(change(levelDb), min, max))
  return { ...partial, levelsDb: levelsDb.map((levelDb) => rounded(levelDb, 2)) }
}

export function withPeakLevel(partial: TonePartial, levelDb: number): TonePartial {
  return withLevels(partial, (own) => own + levelDb - peakLevelDb(partial))
}

/** A partial that starts at its peak and falls 60 dB in the given time, in a straight line. The longest time holds it. */
export function decaying(
  { timesS }: Pick<Timbre, 'timesS'>,
  ratio: number,
  levelDb: number,
  seconds: number,
): TonePartial {
  const fallDbPerS = seconds < TONE_FIELDS.decayS.max ? 60 / seconds : 0
  const levelsDb = timesS.map((timeS) => levelDb - fallDbPerS * timeS)
  return withLevels({ ratio, levelsDb }, (own) => own)
}
