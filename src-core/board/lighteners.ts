// The ways in which a node can be made to cost less, by its type.
import { SAMPLE_RATE } from '../engine/constants.ts'
import type { GrainSet } from '../models/grain-set.ts'
import type { OrderMap } from '../models/order-map.ts'
import { shrinkModel } from '../models/shrink.ts'
import sampler, { samplerEndsPct } from '../nodes/sampler.ts'
import { setBypassed } from '../patch/bypass.ts'
import { setAudio, updateNode } from '../patch/edits.ts'
import type { Patch, PatchNode } from '../patch/schema.ts'
import type { Resource } from './budget.ts'

export interface Lightener {
  type: string
  saves: readonly Resource[]
  /** Keeps about `share` of what the node has. Nothing where it cannot give up more. */
  lighten(patch: Patch, node: PatchNode, share: number): Patch | undefined
  /** What the node has, for a "from ... to ..." in the offer. */
  describe(patch: Patch, node: PatchNode): string
}

/** Less than this, and the ear hears the same grains come round. */
const SHORTEST_RECORDING = SAMPLE_RATE

function describeLength(patch: Patch, { audio }: PatchNode): string {
  return `${(patch.audio[audio as string].samples.length / SAMPLE_RATE).toFixed(1)} s of recording`
}

const shorterRecording: Lightener = {
  type: 'granular',
  saves: ['flashBytes'],
  lighten(patch, { audio: key }, share) {
    const { name, samples } = patch.audio[key as string]
    const length = Math.max(SHORTEST_RECORDING, Math.floor(samples.length * share))
    if (length >= samples.length) return undefined
    const start = (samples.length - length) >> 1
    const middle = { name, samples: samples.slice(start, start + length) }
    return patch.nodes
      .filter(({ audio }) => audio === key)
      .reduce((edited, { id }) => setAudio(edited, id, middle), patch)
  },
  describe: describeLength,
}

/** What the samplers never play goes first, and then the end. Each keeps its place in the sound. */
const shorterSample: Lightener = {
  type: 'sampler',
  saves: ['flashBytes'],
  lighten(patch, { type, audio: key }, share) {
    const { name, samples } = patch.audio[key as string]
    const players = patch.nodes.filter((node) => node.type === type && node.audio === key)
    const regions = players.map(({ params }) =>
      samplerEndsPct(params).map((pct) => Math.round((samples.length * pct) / 100)),
    )
    const length = Math.max(SHORTEST_RECORDING, Math.floor(samples.length * share))
    const first = Math.min(samples.length - length, ...regions.flat())
    if (length >= samples.length || regions.some(([start]) => start >= first + length))
      return undefined
    const kept = { name, samples: samples.slice(first, first + length) }
    return players.reduce((edited, { id }, index) => {
      const [startPct, endPct] = regions[index].map((at) => (100 * (at - first)) / length)
      return updateNode(setAudio(edited, id, kept), id, ({ params }) => ({
        params: {
          ...params,
          startPct,
          endPct: Math.min(100, endPct),
          // A seamless loop that loses its end would click without a cross-fade.
          ...(endPct > 100 &&
            params.crossfadeMs === 0 && { crossfadeMs: sampler.params.crossfadeMs.initial }),
        },
      }))
    }, patch)
  },
  describe: describeLength,
}

/** A voice's cost is fixed, so fewer grains means fewer voices. The quietest goes first, and one stays. */
const fewerVoices: Lightener = {
  type: 'granular',
  saves: ['loadPercent'],
  lighten(patch, node) {
    const voices = patch.nodes.filter(({ type, bypassed }) => type === node.type && !bypassed)
    const [quietest] = voices
      .toReversed()
      .sort((a, b) => (a.params.levelDb ?? 0) - (b.params.levelDb ?? 0))
    return voices.length > 1 ? setBypassed(patch, [quietest.id], true) : undefined
  },
  describe: (_, { bypassed }) => (bypassed ? 'bypassed' : 'playing'),
}

function shrink(patch: Patch, { id }: PatchNode, share: number): Patch | undefined {
  return shrinkModel(patch, id, share)?.patch
}

const fewerOrders: Lightener = {
  type: 'orders',
  saves: ['loadPercent', 'flashBytes'],
  lighten: shrink,
  describe: (_, { data }) => `${(data as OrderMap | undefined)?.orders.length} orders`,
}

const fewerGrains: Lightener = {
  type: 'engine-grains',
  saves: ['flashBytes'],
  lighten: shrink,
  describe(_, { data }) {
    const { onLoad = [], offLoad = [] } = (data ?? {}) as Partial<GrainSet>
    return `${onLoad.length + offLoad.length} grains`
  },
}

export const LIGHTENERS: readonly Lightener[] = [
  fewerOrders,
  fewerGrains,
  shorterRecording,
  shorterSample,
  fewerVoices,
]
