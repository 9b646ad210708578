import type { Connection, Edge, Node } from '@vue-flow/core'
import { findNodeType } from '../../../src-core/nodes/catalogue.ts'
import type { PortKind } from '../../../src-core/nodes/declaration.ts'
import type { Problem } from '../../../src-core/patch/problems.ts'
import { wireKey, type Patch, type PatchNode, type Wire } from '../../../src-core/patch/schema.ts'
import { nodesById, outputKind } from '../../../src-core/patch/wiring.ts'

export const NODE_DRAG_TYPE = 'application/x-revsmith-node'

export interface Socket {
  port: string
  label: string
  kind: PortKind
}

export interface NodeView {
  node: PatchNode
  inputs: Socket[]
  outputs: Socket[]
  problem?: string
}

/** A node of an unknown type gets a socket for each of its wires, so that none is hidden. */
function socketsOf(node: PatchNode, wires: readonly Wire[]): Pick<NodeView, 'inputs' | 'outputs'> {
  const type = findNodeType(node.type)
  const wired = (end: keyof Wire): string[] => [
    ...new Set(wires.filter((wire) => wire[end].node === node.id).map((wire) => wire[end].port)),
  ]
  if (!type) {
    const unknown = (port: string): Socket => ({ port, label: port, kind: 'control' })
    return { inputs: wired('to').map(unknown), outputs: wired('from').map(unknown) }
  }
  const params = Object.entries(type.params)
    .filter(([port, { socket }]) => socket ?? wired('to').includes(port))
    .map(([port, { label, socket }]): Socket => ({ port, label, kind: socket ?? 'control' }))
  return {
    inputs: [
      ...Object.entries(type.inputs).map(([port, input]) => ({ port, ...input })),
      ...params,
    ],
    outputs: Object.entries(type.outputs).map(([port, output]) => ({ port, ...output })),
  }
}

export function flowNodes(patch: Patch, problems: readonly Problem[]): Node<NodeView>[] {
  return patch.nodes.map((node) => ({
    id: node.id,
    type: 'patch',
    position: { x: node.x, y: node.y },
    data: {
      node,
      ...socketsOf(node, patch.wires),
      problem: problems.find(({ nodeId }) => nodeId === node.id)?.message,
    },
  }))
}

export function flowEdges(patch: Patch): Edge[] {
  const nodes = nodesById(patch)
  return patch.wires
    .filter(({ from, to }) => nodes.has(from.node) && nodes.has(to.node))
    .map((wire) => ({
      id: wireKey(wire),
      source: wire.from.node,
      sourceHandle: wire.from.port,
      target: wire.to.node,
      targetHandle: wire.to.port,
      class: outputKind(nodes.get(wire.from.node), wire.from.port),
    }))
}

export function wireOf({ source, sourceHandle, target, targetHandle }: Connection): Wire {
  return {
    from: { node: source, port: sourceHandle ?? '' },
    to: { node: target, port: targetHandle ?? '' },
  }
}
