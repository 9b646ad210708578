import { boxesInView, encloses, isComment, NODE_WIDTH, type Box } from './items.ts'
import { findProblems } from './problems.ts'
import type { Patch } from './schema.ts'

export interface Place {
  x: number
  y: number
}

type Size = Pick<Box, 'width' | 'height'>

const NEW_NODE = { width: NODE_WIDTH, height: 100 }
const TALL_NODE = { width: NODE_WIDTH, height: 130 }
/** A broken node shows its cause in about three more lines. */
const CAUSE_HEIGHT = 54
const GAP = 10
const STEP = 20
/** Between two nodes side by side. */
export const WIRE_ROOM = 40

function covers(place: Place, size: Size, box: Box): boolean {
  return (
    place.x < box.x + box.width + GAP &&
    box.x < place.x + size.width + GAP &&
    place.y < box.y + box.height + GAP &&
    box.y < place.y + size.height + GAP
  )
}

/** The first place at or below the wanted one where something new covers no node. */
export function freePlace(patch: Patch, wanted: Place, view?: string, size = NEW_NODE): Place {
  const boxes = boxesInView(patch, view).filter(({ id }) => !isComment(id))
  const place = { x: Math.round(wanted.x), y: Math.round(wanted.y) }
  for (const box of boxes.sort((a, b) => a.y - b.y))
    if (covers(place, size, box))
      place.y += STEP * Math.ceil((box.y + box.height + GAP - place.y) / STEP)
  return place
}

/** The nearest place for a new node, on any side. Views are wide, so a step down counts double. */
export function nearestFreePlace(patch: Patch, wanted: Place, view?: string): Place {
  const broken = new Set(findProblems(patch).map(({ nodeId }) => nodeId))
  const boxes = boxesInView(patch, view)
    .filter(({ id }) => !isComment(id))
    .map((box) => (broken.has(box.id) ? { ...box, height: box.height + CAUSE_HEIGHT } : box))
  const beside = boxes.flatMap(({ x, y, width, height }) => [
    { x: x - WIRE_ROOM - TALL_NODE.width, y },
    { x: x + width + WIRE_ROOM, y },
    { x, y: y + height + STEP },
  ])
  const distance = ({ x, y }: Place): number => Math.hypot(x - wanted.x, 2 * (y - wanted.y))
  return (
    [wanted, ...beside]
      .sort((a, b) => distance(a) - distance(b))
      .find((place) => !boxes.some((box) => covers(place, TALL_NODE, box))) ?? wanted
  )
}

/** Where the other boxes go when one grows: if it would cover any, space opens to its right and below it. */
export function roomToGrow(boxes: readonly Box[], old: Box, size: Size): Map<string, Place> {
  const others = boxes.filter((box) => !encloses(box, old))
  const covered = others.filter((box) => covers(old, size, box))
  const isBeside = (box: Box): boolean => box.x >= old.x + old.width
  const left = Math.min(...covered.filter(isBeside).map(({ x }) => x))
  const top = Math.min(...covered.filter((box) => !isBeside(box)).map(({ y }) => y))
  return new Map(
    others.map(({ id, x, y }) => [
      id,
      {
        x: x < left ? x : x - left + old.x + size.width + WIRE_ROOM,
        y: y < top ? y : y - top + old.y + size.height + STEP,
      },
    ]),
  )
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
