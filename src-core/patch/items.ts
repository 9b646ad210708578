// An item is anything that stands on the graph: a node, a folded group or a comment.
import { nodeTitle } from '../nodes/catalogue.ts'
import { removeNodes } from './edits.ts'
import type { Place } from './placement.ts'
import { endKey, type Patch, type PatchNode } from './schema.ts'
import {
  socketsOfGroup,
  socketsOfNode,
  wiresByNode,
  SIDES,
  type Side,
  type Sockets,
} from './sockets.ts'

export interface Box extends Place {
  id: string
  width: number
  height: number
}

/** A wire between two items. Each `y` is its socket's, from the top of the item. */
export type Link = Record<Side, { item: string; y: number }>

/** In pixels, as the editor draws them. */
export const NODE_WIDTH = 180
export const GROUP_WIDTH = 220
const [FRAME_HEIGHT, SOCKET_HEIGHT, FOLLOWS_HEIGHT, KNOB_HEIGHT] = [39, 21, 18, 40]
const FIRST_SOCKET_Y = 43.5

/** A node's item has the node's id. No node's id has a colon. */
export function groupItem(id: string): string {
  return `group:${id}`
}

export function commentItem(id: string): string {
  return `comment:${id}`
}

export function isComment(item: string): boolean {
  return item.startsWith(commentItem(''))
}

/** Nothing for the top level, where something that names a missing group shows too. */
export function homeOf(patch: Patch, { group }: { group?: string }): string | undefined {
  return group !== undefined && patch.groups.some(({ id }) => id === group) ? group : undefined
}

/** For a list of the whole patch, where two groups may each hold a "Filter". */
export function titleInPatch(patch: Patch, node: PatchNode): string {
  const group = patch.groups.find(({ id }) => id === node.group)
  return group ? `${group.label} › ${nodeTitle(node)}` : nodeTitle(node)
}

export function membersOf(patch: Patch, groupId: string): PatchNode[] {
  return patch.nodes.filter((node) => node.group === groupId)
}

/** The item that stands for a node while a group, or the top level, is in view. */
export function itemOfNode(patch: Patch, node: PatchNode, view?: string): string | undefined {
  const home = homeOf(patch, node)
  if (home === view) return node.id
  return home !== undefined && view === undefined ? groupItem(home) : undefined
}

export function nodesOfItems(patch: Patch, items: readonly string[]): PatchNode[] {
  const chosen = new Set(items)
  return patch.nodes.filter(
    ({ id, group }) => chosen.has(id) || (group !== undefined && chosen.has(groupItem(group))),
  )
}

function heightOf({ to, from }: Sockets): number {
  return FRAME_HEIGHT + SOCKET_HEIGHT * Math.max(to.length, from.length)
}

/** Every item inside a group, or at the top level. */
export function boxesInView(patch: Patch, view?: string): Box[] {
  const index = wiresByNode(patch)
  const isShown = (item: { group?: string }): boolean => homeOf(patch, item) === view
  const nodes = patch.nodes.filter(isShown).map((node) => {
    const follows = Object.keys(node.follows).length > 0 ? FOLLOWS_HEIGHT : 0
    const height = heightOf(socketsOfNode(node, index)) + follows
    return { id: node.id, x: node.x, y: node.y, width: NODE_WIDTH, height }
  })
  const groups = (view === undefined ? patch.groups : []).map(({ id, x, y, knobs }) => {
    const height =
      heightOf(socketsOfGroup(membersOf(patch, id), index)) + KNOB_HEIGHT * knobs.length
    return { id: groupItem(id), x, y, width: GROUP_WIDTH, height }
  })
  const comments = patch.comments
    .filter(isShown)
    .map(({ id, x, y, width, height }) => ({ id: commentItem(id), x, y, width, height }))
  return [...nodes, ...groups, ...comments]
}

export function linksInView(patch: Patch, view?: string): Link[] {
  const index = wiresByNode(patch)
  const items = [
    ...patch.nodes
      .filter((node) => homeOf(patch, node) === view)
      .map((node) => ({ item: node.id, sockets: socketsOfNode(node, index) })),
    ...(view === undefined ? patch.groups : []).map(({ id }) => ({
      item: groupItem(id),
      sockets: socketsOfGroup(membersOf(patch, id), index),
    })),
  ]
  const [inputs, outputs] = SIDES.map(
    (side) =>
      new Map(
        items.flatMap(({ item, sockets }) =>
          sockets[side].map(({ end }, row) => [
            endKey(end),
            { item, y: FIRST_SOCKET_Y + SOCKET_HEIGHT * row },
          ]),
        ),
      ),
  )
  return patch.wires.flatMap((wire) => {
    const [from, to] = [outputs.get(endKey(wire.from)), inputs.get(endKey(wire.to))]
    return from && to && from.item !== to.item ? [{ from, to }] : []
  })
}

export function boundsOf(boxes: readonly Omit<Box, 'id'>[]): Omit<Box, 'id'> {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 }
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))]
  return {
    x,
    y,
    width: Math.max(...boxes.map((box) => box.x + box.width)) - x,
    height: Math.max(...boxes.map((box) => box.y + box.height)) - y,
  }
}

export function encloses(outer: Omit<Box, 'id'>, inner: Box): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  )
}

/** Returns the same patch if nothing moves. */
export function moveItems(patch: Patch, places: ReadonlyMap<string, Place>): Patch {
  let hasMoved = false
  function moved<Item extends Place>(item: Item, id: string): Item {
    const place = places.get(id)
    if (!place) return item
    const [x, y] = [Math.round(place.x), Math.round(place.y)]
    if (x === item.x && y === item.y) return item
    hasMoved = true
    return { ...item, x, y }
  }
  const next = {
    ...patch,
    nodes: patch.nodes.map((node) => moved(node, node.id)),
    groups: patch.groups.map((group) => moved(group, groupItem(group.id))),
    comments: patch.comments.map((comment) => moved(comment, commentItem(comment.id))),
  }
  return hasMoved ? next : patch
}

export function shifted(boxes: readonly Box[], by: Place): Map<string, Place> {
  return new Map(boxes.map(({ id, x, y }) => [id, { x: x + by.x, y: y + by.y }]))
}

export function removeItems(patch: Patch, items: readonly string[]): Patch {
  const comments = patch.comments.filter(({ id }) => !items.includes(commentItem(id)))
  return removeNodes(
    { ...patch, comments },
    nodesOfItems(patch, items).map(({ id }) => id),
  )
}
