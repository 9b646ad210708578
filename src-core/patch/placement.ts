import type { Patch } from './schema.ts'

export interface Place {
  x: number
  y: number
}

const NODE_WIDTH = 190
const NODE_HEIGHT = 110
const STEP = 20

/** The first place at or below the wanted one where a new node covers no other. */
export function freePlace({ nodes }: Patch, wanted: Place): Place {
  const place = { x: Math.round(wanted.x), y: Math.round(wanted.y) }
  while (
    nodes.some(
      ({ x, y }) => Math.abs(x - place.x) < NODE_WIDTH && Math.abs(y - place.y) < NODE_HEIGHT,
    )
  )
    place.y += STEP
  return place
}
