import { Graph, layout } from '@dagrejs/dagre'
import { frameRound, updateComment } from './comments.ts'
import {
  boundsOf,
  boxesInView,
  commentItem,
  encloses,
  isComment,
  linksInView,
  moveItems,
  type Box,
  type Link,
} from './items.ts'
import type { Patch } from './schema.ts'
import { straightened } from './straighten.ts'

const [COLUMN_GAP, ROW_GAP] = [70, 24]

/** Columns from left to right in the order of the signal, with few crossings. Starts at 0, 0. */
function layered(boxes: readonly Box[], links: readonly Link[]): Box[] {
  const graph = new Graph()
  graph.setGraph({ rankdir: 'LR', ranksep: COLUMN_GAP, nodesep: ROW_GAP })
  // Numbers for names, since the library keeps its nodes in a plain object.
  const names = new Map(boxes.map(({ id }, index) => [id, String(index)]))
  boxes.forEach(({ width, height }, index) => graph.setNode(String(index), { width, height }))
  for (const link of links) {
    const [from, to] = [link.from, link.to].map(({ item }) => names.get(item))
    if (from && to && from !== to) graph.setEdge(from, to, {})
  }
  layout(graph)
  const placed = boxes.map((box, index) => {
    const { x, y } = graph.node(String(index)) as { x: number; y: number }
    return { ...box, x: x - box.width / 2, y: y - box.height / 2 }
  })
  return movedTo(straightened(placed, links, ROW_GAP), 0, 0)
}

function movedTo(boxes: readonly Box[], x: number, y: number): Box[] {
  const bounds = boundsOf(boxes)
  return boxes.map((box) => ({ ...box, x: box.x - bounds.x + x, y: box.y - bounds.y + y }))
}

/** Side by side, ending just above y = 0. */
function inRowAbove(captions: readonly Box[]): Box[] {
  let next = 0
  return captions.map((box) => {
    next += box.width + ROW_GAP
    return { ...box, x: next - box.width - ROW_GAP, y: -box.height - ROW_GAP }
  })
}

/**
 * Tidies a group, the top level, or only some of their items. A comment that frames nodes keeps
 * them, and any other goes above the graph.
 */
export function autoLayout(patch: Patch, view?: string, only?: readonly string[]): Patch {
  const boxes = boxesInView(patch, view).filter(({ id }) => only?.includes(id) ?? true)
  const [comments, nodes] = [true, false].map((wanted) =>
    boxes.filter(({ id }) => isComment(id) === wanted),
  )
  if (nodes.length === 0) return patch
  const links = linksInView(patch, view)
  const frameOf = new Map(
    nodes.map((node) => [node.id, comments.find((comment) => encloses(comment, node))?.id]),
  )

  const frames = patch.comments.flatMap((comment) => {
    const id = commentItem(comment.id)
    const framed = nodes.filter((node) => frameOf.get(node.id) === id)
    if (framed.length === 0) return []
    const inner = layered(framed, links)
    return [{ comment, inner, box: { id, ...frameRound(boundsOf(inner), comment.text) } }]
  })
  const onFrame = (end: Link['from']): Link['from'] => {
    const frame = frames.find(({ box }) => box.id === frameOf.get(end.item))
    const node = frame?.inner.find(({ id }) => id === end.item)
    return frame && node ? { item: frame.box.id, y: node.y - frame.box.y + end.y } : end
  }
  const outer = layered(
    [...nodes.filter(({ id }) => !frameOf.get(id)), ...frames.map(({ box }) => box)],
    links.map(({ from, to }) => ({ from: onFrame(from), to: onFrame(to) })),
  )
  const framed = frames.flatMap(({ inner, box }) => {
    const { x, y } = outer.find(({ id }) => id === box.id) as Box
    return movedTo(inner, x - box.x, y - box.y)
  })
  const captions = inRowAbove(comments.filter(({ id }) => !outer.some((box) => box.id === id)))

  const { x, y } = boundsOf(boxes)
  const placed = movedTo([...outer, ...framed, ...captions], x, y)
  return frames.reduce(
    (next, { comment, box }) =>
      updateComment(next, comment.id, { width: box.width, height: box.height }),
    moveItems(patch, new Map(placed.map((box) => [box.id, box]))),
  )
}
