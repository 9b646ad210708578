import { mean } from '../statistics.ts'
import type { Box, Link } from './items.ts'

/** A node, or the lane that a longer wire needs through a column. */
interface Slot {
  id?: string
  y: number
  height: number
}

const middleOf = ({ y, height }: Slot): number => y + height / 2

/** The tops nearest to the wanted ones that keep the order and the gap: slots that touch move as one. */
function stacked(slots: readonly Slot[], gap: number): number[] {
  let next = 0
  const starts = slots.map(({ height }) => (next += height + gap) - height - gap)
  const runs: number[][] = []
  slots.forEach(({ y }, at) => {
    const run = [y - starts[at]]
    while (runs.length > 0 && mean(runs[runs.length - 1]) > mean(run))
      run.unshift(...(runs.pop() ?? []))
    runs.push(run)
  })
  return runs.flatMap((run) => run.map(() => mean(run))).map((shift, at) => shift + starts[at])
}

/**
 * Moves boxes up and down their columns, from the last column back, until each is level with the
 * sockets that it feeds. A layout by boxes alone knows nothing of sockets, and crosses the wires
 * into a mixer as often as not.
 */
export function straightened(boxes: readonly Box[], links: readonly Link[], gap: number): Box[] {
  const placed = new Map(boxes.map((box) => [box.id, box]))
  const columnOf = ({ x, width }: Box): number => Math.round(x + width / 2)
  const forward = links.flatMap((link) => {
    const [from, to] = [placed.get(link.from.item), placed.get(link.to.item)]
    return from && to && columnOf(from) < columnOf(to)
      ? [{ ...link, first: columnOf(from), last: columnOf(to) }]
      : []
  })
  const leaving = Map.groupBy(forward, ({ from }) => from.item)
  const endY = ({ to }: Link): number => (placed.get(to.item) as Box).y + to.y

  for (const [column, members] of [...Map.groupBy(boxes, columnOf)].sort(([a], [b]) => b - a)) {
    const wanted = members.map((box) => {
      const tops = leaving.get(box.id)?.map((link) => endY(link) - link.from.y)
      return {
        ...box,
        y: tops ? mean(tops) : box.y,
        aim: mean(leaving.get(box.id)?.map(endY) ?? [middleOf(box)]),
        was: box.y,
      }
    })
    const passing = forward.filter(({ first, last }) => first < column && column < last)
    const lanes = [...Map.groupBy(passing, ({ from }) => `${from.item} ${from.y}`).values()].map(
      (wires) => {
        const y = mean(wires.map(endY))
        return {
          id: undefined,
          y,
          height: 0,
          aim: y,
          was: (placed.get(wires[0].from.item) as Box).y,
        }
      },
    )
    const slots = [...wanted, ...lanes].sort((a, b) => a.aim - b.aim || a.was - b.was)
    stacked(slots, gap).forEach((y, at) => {
      const box = placed.get(slots[at].id ?? '')
      if (box) placed.set(box.id, { ...box, y })
    })
  }
  return [...placed.values()]
}
