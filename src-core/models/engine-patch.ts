import type { Progress } from '../api/call.ts'
import { lineBetween } from '../patch/curve.ts'
import { addNode, connect, createNode, setAudio } from '../patch/edits.ts'
import { emptyPatch, MAX_NAME_LENGTH, type Patch, type PatchNode } from '../patch/schema.ts'
import { cycleOf, describeKind, type EngineKind } from '../rpm/engine-kind.ts'
import { cutGrains } from './cut-grains.ts'
import { fitOrderMap } from './fit-orders.ts'
import { harmonicCount } from './order-map.ts'
import { survey, type Survey, type Take } from './survey.ts'

export type ModelType = 'orders' | 'grains'

export const MODEL_NODE_ID = 'engine'

/** What lifting off does where only one load was recorded. */
const OFF_LOAD_DB = -8

export interface ModelRequest {
  name: string
  type: ModelType
  kind: EngineKind
  maxOrder?: number
}

export interface EngineModel {
  patch: Patch
  lowRpm: number
  highRpm: number
  /** Whether it holds a recorded sound for both on and off load. */
  hasBothLoads: boolean
}

function modelNode(
  type: string,
  data: unknown,
  { overrunRate }: Survey,
  hasBothLoads: boolean,
): PatchNode {
  const node = createNode(type, MODEL_NODE_ID, {
    data,
    params: { offLoadDb: hasBothLoads ? 0 : OFF_LOAD_DB },
  })
  if (overrunRate === undefined) return node
  const overrun = lineBetween(
    [Math.round(1.6 * overrunRate), 1],
    [Math.round(0.4 * overrunRate), 0],
  )
  return { ...node, follows: { ...node.follows, overrun: { signal: 'rpmRate', ...overrun } } }
}

/** A drivable patch that plays at the recordings' level. */
export function buildEngineModel(
  takes: readonly Take[],
  { name, type, kind, maxOrder }: ModelRequest,
  progress: Progress = () => {},
): EngineModel {
  const cycle = cycleOf(kind)
  const harmonics = harmonicCount(kind, type === 'orders' ? maxOrder : undefined)
  const surveyed = survey(takes, cycle, harmonics, (done, stage) => progress(0.7 * done, stage))
  const { frames } = surveyed
  const grains =
    type === 'grains' &&
    cutGrains(takes, surveyed, cycle.turns, (done, stage) => progress(0.7 + 0.3 * done, stage))
  const rpms = grains
    ? [...grains.set.onLoad, ...grains.set.offLoad].map(([rpm]) => rpm)
    : [frames[0].rpm, frames[frames.length - 1].rpm]
  const [lowRpm, highRpm] = [Math.min(...rpms), Math.max(...rpms)].map(Math.round)
  const hasBothLoads = new Set(frames.map(({ load }) => load)).size > 1
  const sources = takes.map((take) => take.name.replace(/^.*[\\/]/, '')).join(', ')

  let patch: Patch = {
    ...emptyPatch(`${name.slice(0, MAX_NAME_LENGTH - 7)} ${type}`),
    notes: `From ${sources.slice(0, 10_000)}: ${describeKind(kind)}, ${lowRpm} to ${highRpm} rpm.`,
    tags: ['engine', type],
    defaults: { throttle: 100, rpm: lowRpm },
  }
  if (grains) {
    patch = addNode(patch, modelNode('engine-grains', grains.set, surveyed, hasBothLoads))
    patch = setAudio(patch, MODEL_NODE_ID, {
      name: `Grains of ${name.slice(0, MAX_NAME_LENGTH)}`,
      samples: grains.samples,
    })
  } else {
    patch = addNode(patch, modelNode('orders', fitOrderMap(frames, kind), surveyed, hasBothLoads))
  }
  patch = addNode(patch, createNode('output', 'output', { x: 320, y: 0 }))
  patch = connect(patch, {
    from: { node: MODEL_NODE_ID, port: 'out' },
    to: { node: 'output', port: 'in' },
  })
  return { patch, lowRpm, highRpm, hasBothLoads }
}
