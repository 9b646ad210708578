import { z } from 'zod'
import {
  MODEL_FLOOR_DB,
  modelGain,
  NOISE_BAND_COUNT,
  NOISE_CENTRES_HZ,
  NOISE_EDGES_HZ,
  noiseGains,
} from '../models/noise-bands.ts'
import { MAX_PARTIALS } from '../sms/limits.ts'
import { AUDIO_OUT, declareNode, levelParam } from './declaration.ts'

/** A level is the peak amplitude against full scale. The waver is the RMS of a slow, random detuning. */
export const PARTIAL_FIELDS = {
  hz: { min: 10, max: 20_000, unit: 'Hz', scale: 'log' },
  levelDb: { min: MODEL_FLOOR_DB, max: 12, unit: 'dB' },
  waverHz: { min: 0, max: 200, unit: 'Hz' },
} as const

function field(name: keyof typeof PARTIAL_FIELDS): z.ZodNumber {
  return z.number().min(PARTIAL_FIELDS[name].min).max(PARTIAL_FIELDS[name].max)
}

const partialSchema = z.object({
  hz: field('hz'),
  levelDb: field('levelDb'),
  waverHz: field('waverHz'),
  muted: z.boolean().optional(),
})

export const partialBankSchema = z.object({
  partials: z.array(partialSchema).max(MAX_PARTIALS),
  /** Each band's RMS level, lowest first. */
  noiseDb: z.array(field('levelDb')).length(NOISE_BAND_COUNT),
})

export type BankPartial = z.infer<typeof partialSchema>
export type PartialBank = z.infer<typeof partialBankSchema>

/** The layout is described in partials.c. */
function pack({ partials, noiseDb }: PartialBank): number[] {
  const unitGains = noiseGains(noiseDb.map(() => 0))
  const table = noiseDb.flatMap((levelDb, band) => {
    const rootOctaves = Math.sqrt(Math.log2(NOISE_EDGES_HZ[band + 1] / NOISE_EDGES_HZ[band]))
    return [NOISE_CENTRES_HZ[band], modelGain(levelDb) / rootOctaves, unitGains[band] * rootOctaves]
  })
  const heard = partials.filter(({ muted }) => !muted).sort((a, b) => a.hz - b.hz)
  for (let first = 0; first < heard.length; first += 4) {
    const four = [0, 1, 2, 3].map((lane) => heard.at(first + lane))
    table.push(
      ...four.map((partial) => partial?.hz ?? 0),
      ...four.map((partial) => (partial ? modelGain(partial.levelDb) : 0)),
      ...four.map((partial) => partial?.waverHz ?? 0),
    )
  }
  return table
}

export default declareNode({
  type: 'partials',
  label: 'Partial bank',
  group: 'Sources',
  help: 'Up to 128 sines at any frequencies, over noise shaped in 32 bands: a turbine, a motor or any steady machine.',
  outputs: AUDIO_OUT,
  params: {
    levelDb: levelParam(0, 'At 0 dB a bank made from a recording is as loud as that recording.'),
    pitch: {
      label: 'Pitch',
      unit: '×',
      min: 0.02,
      max: 16,
      initial: 1,
      scale: 'log',
      help: 'Multiplies every partial’s frequency.',
    },
    partialsDb: levelParam(0, 'Raises or lowers all of the partials.', 'Partials'),
    noiseDb: levelParam(0, 'Raises or lowers all of the noise.', 'Noise'),
    noiseFollowPct: {
      label: 'Noise follows pitch',
      unit: '%',
      min: 0,
      max: 100,
      initial: 100,
      help: 'At 0 % the noise keeps its shape, as a housing’s resonances do; at 100 % it moves with the partials.',
    },
  },
  data: {
    schema: partialBankSchema,
    initial: {
      partials: [1, 2, 3, 4, 6, 8].map((order) => ({
        hz: 220 * order,
        levelDb: -19 - 3 * order,
        waverHz: 0,
      })),
      noiseDb: NOISE_CENTRES_HZ.map((_, band) => -54 - Math.abs(band - 16)),
    },
    pack,
  },
})
