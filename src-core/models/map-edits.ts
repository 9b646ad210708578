import { UserError } from '../errors.ts'
import { clamp } from '../quantity.ts'
import { HIGHEST_ORDER } from '../rpm/limits.ts'
import { MODEL_FLOOR_DB, modelGain, modelLevelDb } from './noise-bands.ts'
import {
  MAX_MAP_ROWS,
  MAX_ORDERS,
  spreadNoiseDb,
  type OrderLayer,
  type OrderMap,
} from './order-map.ts'

const PAINT_ROWS = 48

function withColumns(map: OrderMap, orders: number[]): OrderMap {
  const sources = orders.map((order) => map.orders.indexOf(order))
  const stays = (order: number): boolean => orders.includes(order)
  // The golden angle keeps new orders from peaking together.
  const freshPhase = (order: number): number => Math.round((order * order * 4 * 137.508) % 360)
  return {
    ...map,
    orders,
    layers: map.layers.map((layer) => ({
      ...layer,
      levelsDb: layer.levelsDb.map((row) => sources.map((index) => row[index] ?? MODEL_FLOOR_DB)),
      phasesDeg: layer.rpm.map((_, row) =>
        sources.map((index, column) =>
          index < 0 ? freshPhase(orders[column]) : (layer.phasesDeg?.[row][index] ?? 0),
        ),
      ),
    })),
    muted: map.muted?.filter(stays),
    solo: map.solo?.filter(stays),
  }
}

export function keepOrders(map: OrderMap, kept: readonly number[]): OrderMap {
  const orders = map.orders.filter((order) => kept.includes(order))
  if (orders.length === 0) throw new UserError('A map keeps at least one order. Mute it instead.')
  return withColumns(map, orders)
}

/** The new order is silent until it is painted. */
export function addOrder(map: OrderMap, order: number): OrderMap {
  if (!(order >= 0.01 && order <= HIGHEST_ORDER))
    throw new UserError(`An order is from 0.01 to ${HIGHEST_ORDER}.`)
  if (map.orders.includes(order)) return map
  if (map.orders.length >= MAX_ORDERS)
    throw new UserError(`A map holds at most ${MAX_ORDERS} orders. Remove one first.`)
  return withColumns(
    map,
    [...map.orders, order].sort((a, b) => a - b),
  )
}

export function toggleOrder(map: OrderMap, list: 'muted' | 'solo', order: number): OrderMap {
  const listed = map[list] ?? []
  return {
    ...map,
    [list]: listed.includes(order) ? listed.filter((other) => other !== order) : [...listed, order],
  }
}

/** Silent half orders up to 16, from idle to 8000 rpm. */
export function blankMap(): OrderMap {
  const empty = { orders: [], layers: [{ loadPct: 100, rpm: [600, 8000], levelsDb: [[], []] }] }
  return withColumns(
    empty,
    Array.from({ length: 32 }, (_, index) => (index + 1) / 2),
  )
}

/** The level that the engine plays between two rows, which is linear in amplitude. */
export function levelsAt(
  { rpm: keys }: OrderLayer,
  rows: readonly (readonly number[])[],
  rpm: number,
): number[] {
  const low = Math.max(
    0,
    keys.findLastIndex((key) => key <= rpm),
  )
  const high = Math.min(low + 1, keys.length - 1)
  const share = high > low ? clamp((rpm - keys[low]) / (keys[high] - keys[low]), 0, 1) : 0
  return rows[low].map((levelDb, i) =>
    share
      ? modelLevelDb((modelGain(levelDb) * (1 - share) + modelGain(rows[high][i]) * share) ** 2)
      : levelDb,
  )
}

/** The range that the editor shows: every layer's, and at least an octave. */
export function rpmSpan({ layers }: OrderMap): [low: number, high: number] {
  const keys = layers.flatMap(({ rpm }) => rpm)
  const [low, high] = [Math.min(...keys), Math.max(...keys)]
  return high >= 2 * low
    ? [low, high]
    : [Math.max(1, Math.round(high / 2)), Math.min(200_000, Math.round(2 * low))]
}

/** Adds rows where the layer has too few to paint on. Within its range it sounds the same. */
export function withPaintableRows(
  layer: OrderLayer,
  [low, high]: readonly [number, number],
): OrderLayer {
  const step = (high - low) / PAINT_ROWS
  const added = Array.from({ length: PAINT_ROWS + 1 }, (_, i) =>
    Number((low + i * step).toPrecision(6)),
  )
    .filter((rpm) => layer.rpm.every((key) => Math.abs(key - rpm) > 0.75 * step))
    .slice(0, MAX_MAP_ROWS - layer.rpm.length)
  if (added.length === 0) return layer
  const rpm = [...layer.rpm, ...added].sort((a, b) => a - b)
  const { phasesDeg } = layer
  const noiseDb = layer.noiseDb?.map((row) => spreadNoiseDb(row))
  const nearest = (at: number): number =>
    layer.rpm.reduce(
      (best, key, row) => (Math.abs(key - at) < Math.abs(layer.rpm[best] - at) ? row : best),
      0,
    )
  return {
    loadPct: layer.loadPct,
    rpm,
    levelsDb: rpm.map((at) => levelsAt(layer, layer.levelsDb, at)),
    phasesDeg: phasesDeg && rpm.map((at) => phasesDeg[nearest(at)]),
    noiseDb: noiseDb && rpm.map((at) => levelsAt(layer, noiseDb, at)),
  }
}

export interface Dab {
  layer: number
  /** Which table, and which of its columns: an index into the orders, or a noise band. */
  part: 'orders' | 'noise'
  column: number
  fromRpm: number
  toRpm: number
  /** From the level that is there. */
  levelDb(before: number, rpm: number): number
}

export function paint(
  map: OrderMap,
  { layer: index, part, column, fromRpm, toRpm, levelDb }: Dab,
): OrderMap {
  const layer = withPaintableRows(map.layers[index], rpmSpan(map))
  const rows =
    part === 'orders'
      ? layer.levelsDb
      : layer.rpm.map((_, row) => spreadNoiseDb(layer.noiseDb?.[row]))
  const painted = rows.map((levels, row) => {
    const rpm = layer.rpm[row]
    if (rpm < fromRpm || rpm > toRpm) return levels
    return levels.with(
      column,
      Math.round(10 * clamp(levelDb(levels[column], rpm), MODEL_FLOOR_DB, 12)) / 10,
    )
  })
  return {
    ...map,
    layers: map.layers.with(index, {
      ...layer,
      [part === 'orders' ? 'levelsDb' : 'noiseDb']: painted,
    }),
  }
}

/** Gives a map of one load the other as well, as a copy to paint on. */
export function addSecondLoad(map: OrderMap): OrderMap {
  if (map.layers.length > 1) return map
  return { ...map, layers: [0, 100].map((loadPct) => ({ ...map.layers[0], loadPct })) }
}
