import { findNode, setAudio, updateNode } from '../patch/edits.ts'
import type { Patch, PatchNode } from '../patch/schema.ts'
import { chooseGrains, storeGrains, type Candidate, type GrainModel } from './cut-grains.ts'
import { grainSamples, grainSetSchema } from './grain-set.ts'
import { keepOrders } from './map-edits.ts'
import { modelGain } from './noise-bands.ts'
import { isOrderHeard, orderMapSchema, type OrderMap } from './order-map.ts'

const FEWEST_ORDERS = 4
const FEWEST_GRAINS = 8

/** Ranks each order by the greatest share of a row's power that it ever holds. */
export function keepStrongestOrders(map: OrderMap, count: number): OrderMap {
  const shares = map.orders.map(() => 0)
  for (const row of map.layers.flatMap(({ levelsDb }) => levelsDb)) {
    const powers = row.map((levelDb, i) =>
      isOrderHeard(map, map.orders[i]) ? modelGain(levelDb) ** 2 : 0,
    )
    const total = powers.reduce((a, b) => a + b, 1e-30)
    powers.forEach((power, i) => (shares[i] = Math.max(shares[i], power / total)))
  }
  const strongest = [...shares.keys()]
    .sort((a, b) => shares[b] - shares[a])
    .slice(0, Math.max(1, count))
  return keepOrders(
    map,
    strongest.map((index) => map.orders[index]),
  )
}

/** Keeps about `share` of the samples, spread over the same range of RPM. */
export function thinGrains({ set, samples }: GrainModel, share: number): GrainModel {
  const all = [
    ...set.onLoad.map((grain): Candidate => ({ grain, load: 'on', weight: 1 })),
    ...set.offLoad.map((grain): Candidate => ({ grain, load: 'off', weight: 1 })),
  ]
  return storeGrains(
    chooseGrains(all, set.cycleTurns, share * samples.length),
    set.cycleTurns,
    ({ grain }) => ({
      samples: samples.subarray(grain[1], grain[1] + grainSamples(set.cycleTurns, grain)),
      gain: grain[4],
    }),
  )
}

export interface Shrunk {
  patch: Patch
  /** For a button or a list, as in "Keep the 32 strongest orders". */
  description: string
}

function shrinkOrders(patch: Patch, node: PatchNode, share: number): Shrunk | undefined {
  const { data: map } = orderMapSchema.safeParse(node.data)
  // The engine works on four orders at a time.
  const count = Math.max(FEWEST_ORDERS, 4 * Math.floor((share * (map?.orders.length ?? 0)) / 4))
  if (!map || count >= map.orders.length) return undefined
  return {
    patch: updateNode(patch, node.id, () => ({ data: keepStrongestOrders(map, count) })),
    description: `Keep the ${count} strongest orders`,
  }
}

function shrinkGrains(patch: Patch, node: PatchNode, share: number): Shrunk | undefined {
  const { data: set } = grainSetSchema.safeParse(node.data)
  const audio = node.audio === undefined ? undefined : patch.audio[node.audio]
  if (!set || !audio) return undefined
  const thinned = thinGrains({ set, samples: audio.samples }, share)
  const [before, after] = [set, thinned.set].map(
    ({ onLoad, offLoad }) => onLoad.length + offLoad.length,
  )
  if (after < FEWEST_GRAINS || after >= before) return undefined
  const edited = updateNode(patch, node.id, () => ({ data: thinned.set }))
  return {
    patch: setAudio(edited, node.id, { name: audio.name, samples: thinned.samples }),
    description: `Keep ${after} of the ${before} grains`,
  }
}

/** A lighter patch, with `share` of one model node's orders or grains. Undefined where there is nothing to gain. */
export function shrinkModel(patch: Patch, nodeId: string, share: number): Shrunk | undefined {
  const node = findNode(patch, nodeId)
  if (node?.type === 'orders') return shrinkOrders(patch, node, share)
  return node?.type === 'engine-grains' ? shrinkGrains(patch, node, share) : undefined
}
