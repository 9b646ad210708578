import { z } from 'zod'
import { cycleOf, firingOrder, type EngineKind } from '../rpm/engine-kind.ts'
import { HIGHEST_ORDER } from '../rpm/limits.ts'
import { MODEL_FLOOR_DB, modelGain, NOISE_BAND_COUNT, noiseGains } from './noise-bands.ts'

export const MAX_ORDERS = 256
export const MAX_MAP_ROWS = 256

/** As in src-engine/band_noise.h. */
export const PULSE_POINTS = 128

const order = z.number().min(0.01).max(HIGHEST_ORDER)
const level = z.number().min(-300).max(40)

function isRising(values: readonly number[]): boolean {
  return values.every((value, i) => i === 0 || value > values[i - 1])
}

const layerSchema = z.object({
  loadPct: z.number().min(0).max(100),
  rpm: z
    .array(z.number().min(1).max(200_000))
    .min(1)
    .max(MAX_MAP_ROWS)
    .refine(isRising, 'must rise'),
  /** A row for each RPM, of each order's peak level in dB of full scale. */
  levelsDb: z.array(z.array(level)),
  /** The same shape: each sine's phase at the start of the cycle. */
  phasesDeg: z.array(z.array(z.number().min(-360).max(360))).optional(),
  /** A row for each RPM, of each band's RMS level. Fewer than 32 values are spread evenly over the bands. */
  noiseDb: z.array(z.array(level).min(1).max(NOISE_BAND_COUNT)).optional(),
})

export const orderMapSchema = z
  .object({
    /** Multiples of the crank's speed. */
    orders: z.array(order).min(1).max(MAX_ORDERS).refine(isRising, 'must rise'),
    layers: z
      .array(layerSchema)
      .min(1)
      .max(8)
      .refine((layers) => isRising(layers.map(({ loadPct }) => loadPct)), 'loads must rise'),
    /** How the noise's amplitude runs over one period of `order`, at even steps. */
    pulse: z
      .object({ order, shape: z.array(z.number().min(0).max(100)).min(2).max(PULSE_POINTS) })
      .optional(),
    muted: z.array(order).max(MAX_ORDERS).optional(),
    /** While this lists any order, the others and the noise are silent. */
    solo: z.array(order).max(MAX_ORDERS).optional(),
  })
  .refine(
    ({ orders, layers }) =>
      layers.every(
        ({ rpm, levelsDb, phasesDeg = levelsDb, noiseDb = levelsDb }) =>
          [levelsDb, phasesDeg, noiseDb].every((rows) => rows.length === rpm.length) &&
          [...levelsDb, ...phasesDeg].every((row) => row.length === orders.length),
      ),
    'each layer needs a row for every RPM, and each row a value for every order',
  )

export type OrderMap = z.infer<typeof orderMapSchema>
export type OrderLayer = OrderMap['layers'][number]

/** How many harmonics of the cycle lie at or below `maxOrder`. */
export function harmonicCount(kind: EngineKind, maxOrder?: number): number {
  const usual = 'baseOrder' in kind ? 16 * kind.baseOrder : Math.max(32, 8 * firingOrder(kind))
  const count = Math.floor(Math.min(maxOrder ?? usual, HIGHEST_ORDER) * cycleOf(kind).turns + 1e-9)
  return Math.max(1, Math.min(MAX_ORDERS, count))
}

export function isOrderHeard({ muted, solo }: OrderMap, which: number): boolean {
  return solo?.length ? solo.includes(which) : !muted?.includes(which)
}

function valueAlong(values: readonly number[], position: number): number {
  const index = Math.floor(position)
  const next = values[(index + 1) % values.length]
  return values[index] + (position - index) * (next - values[index])
}

/** A level for every band. */
export function spreadNoiseDb(levelsDb: readonly number[] = [MODEL_FLOOR_DB]): number[] {
  return Array.from({ length: NOISE_BAND_COUNT }, (_, band) =>
    valueAlong(levelsDb, (band * (levelsDb.length - 1)) / (NOISE_BAND_COUNT - 1)),
  )
}

/** Its variance, then its departure from its mean at each point and at the first again. */
function packPulse(shape: readonly number[] = [1, 1]): number[] {
  const points = Array.from({ length: PULSE_POINTS }, (_, point) =>
    valueAlong(shape, (point * shape.length) / PULSE_POINTS),
  )
  const mean = points.reduce((sum, value) => sum + value) / PULSE_POINTS
  const departures = points.map((value) => (mean > 0 ? value / mean - 1 : 0))
  const variance = departures.reduce((sum, value) => sum + value * value, 0) / PULSE_POINTS
  return [variance, ...departures, departures[0]]
}

/** The table of src-engine/nodes/orders.c, which works on four orders at a time. */
export function packOrderMap(map: OrderMap): number[] {
  const groups = Math.ceil(map.orders.length / 4)
  const padded = (values: readonly number[], filler = 0): number[] =>
    Array.from({ length: 4 * groups }, (_, index) => values[index] ?? filler)
  const heard = map.orders.map((which) => isOrderHeard(map, which))
  const rows = map.layers.flatMap((layer) =>
    layer.rpm.flatMap((rpm, row) => [
      rpm,
      ...padded(layer.levelsDb[row].map((levelDb, i) => (heard[i] ? modelGain(levelDb) : 0))),
      ...padded(layer.phasesDeg?.[row].map((degrees) => degrees / 360) ?? []),
      ...noiseGains(spreadNoiseDb(map.solo?.length ? undefined : layer.noiseDb?.[row])),
    ]),
  )
  return [
    groups,
    map.layers.length,
    map.pulse?.order ?? 1,
    ...packPulse(map.pulse?.shape),
    ...padded(map.orders, map.orders.at(-1)),
    ...map.layers.flatMap(({ loadPct, rpm }) => [loadPct, rpm.length]),
    ...rows,
  ]
}
