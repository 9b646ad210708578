import { nodeType } from '../nodes/catalogue.ts'
import { SIGNALS } from '../vehicle/signals.ts'
import { packCurve } from './curve.ts'
import { duckedWires } from './ducking.ts'
import { copyVoices } from './lower-voices.ts'
import {
  addedOperation,
  outletOf,
  type Operation,
  type Outlet,
  type ParamSource,
} from './operation.ts'
import { voiceSets } from './polyphony.ts'
import { endKey, wireKey, type Patch, type PatchNode, type Wire } from './schema.ts'
import { entersDelay, findPath, nodesById } from './wiring.ts'

const SUM_WIDTH = 4
const MINIMUM = Object.keys(nodeType('arithmetic').options.operation.choices).indexOf('minimum')

/** A chain, not a tree: only four buffers are ever waiting. */
function sumOf(outlets: Outlet[], id: string, nodeId: string): Outlet | undefined {
  let waiting = outlets
  for (let link = 0; waiting.length > 1; link++) {
    const inputs = Array.from({ length: SUM_WIDTH }, (_, index) => waiting.at(index))
    waiting = [
      addedOperation('sum', `${id}+${link}`, nodeId, { inputs }),
      ...waiting.slice(SUM_WIDTH),
    ]
  }
  return waiting.at(0)
}

/** Where several chimes play, the one that ducks deepest counts. */
function ducked(outlet: Outlet, wire: Wire, sequences: readonly Operation[]): Outlet {
  if (sequences.length === 0) return outlet
  const [id, { nodeId }] = [`${wireKey(wire)}+duck`, sequences[0]]
  const amount = sequences
    .map((sequence) => outletOf(sequence, 'ducking'))
    .reduce((a, b, index) =>
      addedOperation('arithmetic', `${id}${index}`, nodeId, { params: [a, b], options: [MINIMUM] }),
    )
  return addedOperation('gain', id, nodeId, { inputs: [outlet], params: [{ constant: 0 }, amount] })
}

function ownOperation(node: PatchNode): Operation {
  const type = nodeType(node.type)
  return addedOperation(node.type, node.id, node.id, {
    options: Object.entries(type.options).map(([name, { choices }]) =>
      Math.max(0, Object.keys(choices).indexOf(node.options[name])),
    ),
    table: type.data?.pack(node.data ?? type.data.initial) ?? [],
    audioKey: type.audio && node.audio,
  }).operation
}

function unwiredParam(node: PatchNode, name: string, initial: number): ParamSource {
  if (!Object.hasOwn(node.follows, name)) return { constant: node.params[name] ?? initial }
  const follow = node.follows[name]
  return addedOperation('curve', endKey({ node: node.id, port: name }), node.id, {
    params: [{ signalSlot: SIGNALS[follow.signal].slot }],
    table: packCurve(follow),
  })
}

/** Turns a patch without problems into operations, and returns those that feed the buses or are `watched`. */
export function lower(patch: Patch, watched?: string): Operation[] {
  const nodes = nodesById(patch)
  const operations = new Map(patch.nodes.map((node) => [node.id, ownOperation(node)]))
  const operationOf = (id: string): Operation => operations.get(id) as Operation
  const arriving = Map.groupBy(patch.wires, (wire) => endKey(wire.to))
  const ducking = duckedWires(patch)

  function sourceOf(wire: Wire): Outlet {
    const outlet = outletOf(operationOf(wire.from.node), wire.from.port)
    return ducked(outlet, wire, ducking.get(wire)?.map(operationOf) ?? [])
  }

  function closesLoop(wire: Wire): boolean {
    return (
      entersDelay(nodes, wire) && findPath(patch.wires, wire.to.node, wire.from.node) !== undefined
    )
  }

  for (const node of patch.nodes) {
    const operation = operationOf(node.id)
    Object.keys(operation.type.inputs).forEach((port, index) => {
      const key = endKey({ node: node.id, port })
      const wires = arriving.get(key) ?? []
      const outlets = wires.map(sourceOf)
      if (wires.some(closesLoop)) {
        // The sum is a copy of the loop's own, which stays untouched until the next block.
        const inputs = [sumOf(outlets, key, node.id), undefined, undefined, undefined]
        operation.inputs.push(addedOperation('sum', `${key}+late`, node.id, { inputs }))
        operation.lateInputs |= 1 << index
      } else {
        operation.inputs.push(sumOf(outlets, key, node.id))
      }
    })
    operation.params = Object.entries(operation.type.params).map(([port, { initial }]) => {
      const wire = arriving.get(endKey({ node: node.id, port }))?.[0]
      return wire ? sourceOf(wire) : unwiredParam(node, port, initial)
    })
  }
  copyVoices(operations, voiceSets(patch))
  return [...operations.values()].filter(({ type, id }) => type.type === 'output' || id === watched)
}
