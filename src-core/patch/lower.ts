import { nodeType } from '../nodes/catalogue.ts'
import type { NodeDeclaration } from '../nodes/declaration.ts'
import { SIGNALS } from '../vehicle/signals.ts'
import { packCurve } from './curve.ts'
import { endKey, type Patch, type PatchNode, type Wire } from './schema.ts'
import { entersDelay, findPath, nodesById } from './wiring.ts'

export interface Outlet {
  operation: Operation
  output: number
}

export type ParamSource = { constant: number } | { signalSlot: number } | Outlet

/** One call to a node's kernel. Follows and meeting wires have become operations of their own. */
export interface Operation {
  /** A node's id, or for an added operation the node and port that it serves. */
  id: string
  /** The node that it costs time for. */
  nodeId: string
  type: NodeDeclaration
  inputs: (Outlet | undefined)[]
  /** A bit for each input that closes a loop, and so is read before it is written. */
  lateInputs: number
  params: ParamSource[]
  options: number[]
  table: ArrayLike<number>
  audioKey?: string
}

const SUM_WIDTH = 4

function addedOperation(
  type: string,
  id: string,
  nodeId: string,
  parts: Partial<Operation>,
): Outlet {
  const blank = { inputs: [], lateInputs: 0, params: [], options: [], table: [] }
  return { operation: { id, nodeId, type: nodeType(type), ...blank, ...parts }, output: 0 }
}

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

function ownOperation(node: PatchNode): Operation {
  const type = nodeType(node.type)
  return {
    id: node.id,
    nodeId: node.id,
    type,
    inputs: [],
    lateInputs: 0,
    params: [],
    options: Object.entries(type.options).map(([name, { choices }]) =>
      Math.max(0, Object.keys(choices).indexOf(node.options[name])),
    ),
    table: type.data?.pack(node.data ?? type.data.initial) ?? [],
    audioKey: type.audio && node.audio,
  }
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
  const arriving = Map.groupBy(patch.wires, (wire) => endKey(wire.to))

  function outletOf({ from }: Wire): Outlet {
    const operation = operations.get(from.node) as Operation
    return { operation, output: Object.keys(operation.type.outputs).indexOf(from.port) }
  }

  function closesLoop(wire: Wire): boolean {
    return (
      entersDelay(nodes, wire) && findPath(patch.wires, wire.to.node, wire.from.node) !== undefined
    )
  }

  for (const node of patch.nodes) {
    const operation = operations.get(node.id) as Operation
    Object.keys(operation.type.inputs).forEach((port, index) => {
      const key = endKey({ node: node.id, port })
      const wires = arriving.get(key) ?? []
      const outlets = wires.map(outletOf)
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
      return wire ? outletOf(wire) : unwiredParam(node, port, initial)
    })
  }
  return [...operations.values()].filter(({ type, id }) => type.type === 'output' || id === watched)
}
