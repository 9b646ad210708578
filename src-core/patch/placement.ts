import { boxesInView, isComment, NODE_WIDTH, type Box } from './items.ts'
import type { Patch } from './schema.ts'

export interface Place {
  x: number
  y: number
}

const NEW_NODE = { width: NODE_WIDTH, height: 100 }
const GAP = 10
const STEP = 20

/** The first place at or below the wanted one where something new covers no node. */
export function freePlace(patch: Patch, wanted: Place, view?: string, size = NEW_NODE): Place {
  const boxes = boxesInView(patch, view).filter(({ id }) => !isComment(id))
  const place = { x: Math.round(wanted.x), y: Math.round(wanted.y) }
  const covers = (box: Box): boolean =>
    place.x < box.x + box.width + GAP &&
    box.x < place.x + size.width + GAP &&
    place.y < box.y + box.height + GAP &&
    box.y < place.y + size.height + GAP
  for (const box of boxes.sort((a, b) => a.y - b.y))
    if (covers(box)) place.y += STEP * Math.ceil((box.y + box.height + GAP - place.y) / STEP)
  return place
}

export type Direction = readonly [x: number, y: number]

/** The nearest box that way, where a step to the side counts double. */
export function neighbourOf(boxes: readonly Box[], from: Box, [x, y]: Direction): Box | undefined {
  function distance(box: Box): number {
    const [dx, dy] = [box.x - from.x, box.y - from.y]
    const ahead = dx * x + dy * y
    return ahead > 0 ? ahead + 2 * Math.abs(dx * y + dy * x) : Infinity
  }
  return boxes
    .filter((box) => distance(box) < Infinity)
    .sort((a, b) => distance(a) - distance(b))[0]
}
