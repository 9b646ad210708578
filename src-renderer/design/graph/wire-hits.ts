import type { GraphEdge } from '@vue-flow/core'
import type { Box } from '../../../src-core/patch/items.ts'

const STEP_PX = 12

/** How far a wire runs level from its socket, as Vue Flow draws it. */
function reach(spanX: number): number {
  return spanX >= 0 ? spanX / 2 : 6.25 * Math.sqrt(-spanX)
}

/** From the box's centre to the nearest part of the wire that is inside the box. */
function distanceInside(
  { sourceX, sourceY, targetX, targetY }: GraphEdge,
  box: Omit<Box, 'id'>,
): number {
  if (Math.max(sourceY, targetY) < box.y || Math.min(sourceY, targetY) > box.y + box.height)
    return Infinity
  const bend = reach(targetX - sourceX)
  const steps = Math.ceil(Math.hypot(targetX - sourceX, targetY - sourceY) / STEP_PX) + 1
  let nearest = Infinity
  for (let step = 0; step <= steps; step++) {
    const t = step / steps
    const ease = t * t * (3 - 2 * t)
    const x = sourceX + (targetX - sourceX) * ease + 3 * bend * t * (1 - t) * (1 - 2 * t)
    const dx = x - box.x - box.width / 2
    const dy = sourceY + (targetY - sourceY) * ease - box.y - box.height / 2
    if (Math.abs(dx) <= box.width / 2 && Math.abs(dy) <= box.height / 2)
      nearest = Math.min(nearest, Math.hypot(dx, dy))
  }
  return nearest
}

/** The wires that pass through a box, nearest its centre first. */
export function wiresUnder(edges: readonly GraphEdge[], box: Omit<Box, 'id'>): GraphEdge[] {
  return edges
    .map((edge) => ({ edge, distance: distanceInside(edge, box) }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance)
    .map(({ edge }) => edge)
}
