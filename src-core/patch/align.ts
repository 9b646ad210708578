import { boundsOf, type Box } from './items.ts'
import type { Place } from './placement.ts'

export type Axis = 'x' | 'y'

const SIZES = { x: 'width', y: 'height' } as const

/** `share` is 0 for the left or top edges, 0.5 for the centres and 1 for the far edges. */
export function aligned(boxes: readonly Box[], axis: Axis, share: number): Map<string, Place> {
  const [bounds, size] = [boundsOf(boxes), SIZES[axis]]
  return new Map(
    boxes.map((box) => [
      box.id,
      { x: box.x, y: box.y, [axis]: bounds[axis] + share * (bounds[size] - box[size]) },
    ]),
  )
}

/** Equal gaps between the first and the last, which move apart only if the rest do not fit. */
export function distributed(boxes: readonly Box[], axis: Axis): Map<string, Place> {
  const [bounds, size] = [boundsOf(boxes), SIZES[axis]]
  const filled = boxes.reduce((sum, box) => sum + box[size], 0)
  const gap = Math.max(10, (bounds[size] - filled) / Math.max(1, boxes.length - 1))
  const places = new Map<string, Place>()
  let next = bounds[axis]
  for (const box of boxes.toSorted((a, b) => a[axis] - b[axis])) {
    places.set(box.id, { x: box.x, y: box.y, [axis]: next })
    next += box[size] + gap
  }
  return places
}
