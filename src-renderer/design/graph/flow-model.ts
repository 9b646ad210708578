import type { Edge, Node } from '@vue-flow/core'
import { markRaw } from 'vue'
import { findNodeType, nodeTitle } from '../../../src-core/nodes/catalogue.ts'
import {
  commentItem,
  groupItem,
  homeOf,
  itemOfNode,
  membersOf,
} from '../../../src-core/patch/items.ts'
import type { Problem } from '../../../src-core/patch/problems.ts'
import {
  endKey,
  wireKey,
  type Knob,
  type Patch,
  type PatchNode,
  type Wire,
  type WireEnd,
} from '../../../src-core/patch/schema.ts'
import {
  otherSide,
  SIDES,
  socketsOfGroup,
  socketsOfNode,
  wiresByNode,
  type Side,
  type Socket,
  type Sockets,
} from '../../../src-core/patch/sockets.ts'
import { nodesById, outputKind } from '../../../src-core/patch/wiring.ts'
import { SIGNALS } from '../../../src-core/vehicle/signals.ts'

export interface SocketView extends Socket {
  handle: string
  /** What it is wired to outside the open group. */
  beyond?: string
}

/** What a node or a folded group shows. It holds no values, so turning a knob redraws nothing. */
export interface NodeView {
  title: string
  kind?: string
  /** The section of the palette, or "Group". */
  family?: string
  nodeIds: string[]
  sockets: Record<Side, SocketView[]>
  follows: string[]
  knobs: Knob[]
  isBypassed: boolean
  problem?: string
}

/** Behind the wires, even when selected. */
const COMMENT_Z = -2000

/** A node's handle is named for its port, and a group's for the node and the port. */
function handleOf(item: string, end: WireEnd): string {
  return item === end.node ? end.port : endKey(end)
}

export function endOfHandle(item: string, handle: string | null | undefined): WireEnd {
  const [node, port] = handle?.includes(':') ? handle.split(':') : [item, handle ?? '']
  return { node, port }
}

/** Their choices say what a node is. "Low-pass" does, and "Linear" does not. */
const TELLING_OPTIONS = ['wave', 'colour', 'mode', 'signal', 'operation', 'event', 'bus']

/** Its first choice, or its type where a label hides that and the choice would not tell it. */
function kindOf({ type: name, label, options }: PatchNode): string | undefined {
  const type = findNodeType(name)
  const [first, option] = Object.entries(type?.options ?? {}).at(0) ?? []
  const tells = first && !type?.audio && (!label || TELLING_OPTIONS.includes(first))
  const choice = tells ? option?.choices[options[first]] : undefined
  return [choice, type?.label].find((text) => text && text !== (label ?? type?.label))
}

export function flowNodes(patch: Patch, problems: readonly Problem[], view?: string): Node[] {
  const [index, nodes] = [wiresByNode(patch), nodesById(patch)]

  function beyond(side: Side, end: WireEnd): string | undefined {
    const titles = (index[side].get(end.node) ?? [])
      .filter((wire) => wire[side].port === end.port)
      .flatMap((wire) => nodes.get(wire[otherSide(side)].node) ?? [])
      .filter((node) => node.group !== view)
      .map(nodeTitle)
    return titles.join(', ') || undefined
  }

  function flowNode(
    id: string,
    { x, y }: { x: number; y: number },
    members: PatchNode[],
    sockets: Sockets,
    face: Pick<NodeView, 'title' | 'kind' | 'family' | 'follows' | 'knobs'>,
  ): Node<NodeView> {
    const [to, from] = SIDES.map((side) =>
      sockets[side].map((socket) => ({
        ...socket,
        handle: handleOf(id, socket.end),
        beyond: view && beyond(side, socket.end),
      })),
    )
    const nodeIds = members.map((node) => node.id)
    const data = {
      ...face,
      nodeIds,
      sockets: { to, from },
      isBypassed: members.length > 0 && members.every((node) => node.bypassed),
      problem: problems.find(({ nodeId }) => nodeIds.includes(nodeId))?.message,
    }
    return { id, type: 'patch', position: { x, y }, ariaLabel: face.title, data: markRaw(data) }
  }

  const shown = [...nodes.values()].filter((node) => homeOf(patch, node) === view)
  return [
    ...shown.map((node) =>
      flowNode(node.id, node, [node], socketsOfNode(node, index), {
        title: nodeTitle(node),
        kind: kindOf(node),
        family: findNodeType(node.type)?.group,
        follows: [
          ...new Set(Object.values(node.follows).map(({ signal }) => SIGNALS[signal].label)),
        ],
        knobs: [],
      }),
    ),
    ...(view === undefined ? patch.groups : []).map((group) => {
      const members = membersOf(patch, group.id)
      return flowNode(groupItem(group.id), group, members, socketsOfGroup(members, index), {
        title: group.label,
        kind: `Group of ${members.length}`,
        family: 'Group',
        follows: [],
        knobs: group.knobs,
      })
    }),
    ...patch.comments
      .filter((comment) => homeOf(patch, comment) === view)
      .map((comment) => ({
        id: commentItem(comment.id),
        type: 'comment',
        position: { x: comment.x, y: comment.y },
        zIndex: COMMENT_Z,
        ariaLabel: 'Comment',
        data: markRaw({ ...comment }),
      })),
  ]
}

export function describeWire(nodes: ReadonlyMap<string, PatchNode>, wire: Wire): string {
  return [wire.from, wire.to]
    .map(({ node: id }) => {
      const node = nodes.get(id)
      return node ? nodeTitle(node) : id
    })
    .join(' → ')
}

export function flowEdges(patch: Patch, view?: string): Edge<Wire>[] {
  const nodes = nodesById(patch)
  const itemOf = ({ node: id }: WireEnd): string | undefined => {
    const node = nodes.get(id)
    return node && itemOfNode(patch, node, view)
  }
  return [...new Map(patch.wires.map((wire) => [wireKey(wire), wire]))].flatMap(([id, wire]) => {
    const [source, target] = [itemOf(wire.from), itemOf(wire.to)]
    if (!source || !target || (source === target && source !== wire.from.node)) return []
    return {
      id,
      source,
      sourceHandle: handleOf(source, wire.from),
      target,
      targetHandle: handleOf(target, wire.to),
      class: outputKind(nodes.get(wire.from.node), wire.from.port),
      ariaLabel: describeWire(nodes, wire),
      updatable: 'target' as const,
      data: markRaw({ ...wire }),
    }
  })
}

/** Returns a function that hands back the objects it saw last time wherever nothing changed, and the same list if nothing did at all. */
export function stabiliser<Item extends { id: string }>(): (items: Item[]) => Item[] {
  let known = new Map<string, Item>()
  let last: Item[] = []
  return (items) => {
    known = new Map(
      items.map((item) => {
        const text = JSON.stringify(item)
        return [text, known.get(text) ?? item]
      }),
    )
    const next = [...known.values()]
    if (next.length !== last.length || next.some((item, index) => item !== last[index])) last = next
    return last
  }
}
