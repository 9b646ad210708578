import { boxesInView, isComment, linksInView } from '../../src-core/patch/items.ts'

const STEPS = 24

/** The ids of the items that overlap another. */
export function overlapping(patch, view) {
  const boxes = boxesInView(patch, view)
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
  return boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b))).map(({ id }) => id)
}

/** Counts the pairs of wires that cross, and the wires that pass behind a node, as the editor draws them. */
export function tangles(patch, view) {
  const boxes = boxesInView(patch, view).filter(({ id }) => !isComment(id))
  const paths = linksInView(patch, view).map(({ from, to }) => {
    const [a, b] = [from, to].map(({ item }) => boxes.find(({ id }) => id === item))
    const [x0, y0, x1, y1] = [a.x + a.width, a.y + from.y, b.x, b.y + to.y]
    return Array.from({ length: STEPS - 1 }, (_, i) => {
      const t = (i + 1) / STEPS
      return {
        x: x0 + (x1 - x0) * (1.5 * t - 1.5 * t * t + t ** 3),
        y: y0 + (y1 - y0) * (3 * t * t - 2 * t ** 3),
      }
    })
  })
  const turn = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
  const segments = (path) => path.slice(1).map((point, i) => [path[i], point])
  const cross = (one, other) =>
    segments(one).some(([a, b]) =>
      segments(other).some(
        ([c, d]) => turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) < 0,
      ),
    )
  const isHidden = ({ x, y }) =>
    boxes.some((box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height)
  return {
    crossings: paths.flatMap((a, i) => paths.slice(0, i).filter((b) => cross(a, b))).length,
    hidden: paths.filter((path) => path.some(isHidden)).length,
  }
}
