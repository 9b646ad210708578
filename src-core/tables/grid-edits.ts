import { UserError } from '../errors.ts'
import { MOST_GRID_POINTS, type Grid } from './grid.ts'

export type Axis = 'x' | 'y'

function transposed({ x, y, values }: Grid): Grid {
  return { x: y, y: x, values: x.map((_, column) => values.map((row) => row[column])) }
}

/** Every edit is written for rows, and reaches columns through the transposed grid. */
function alongAxis(grid: Grid, axis: Axis, edit: (grid: Grid) => Grid): Grid {
  return axis === 'y' ? edit(grid) : transposed(edit(transposed(grid)))
}

export function setCell(grid: Grid, row: number, column: number, value: number): Grid {
  return { ...grid, values: grid.values.with(row, grid.values[row].with(column, value)) }
}

/** Its values go with it, to keep the axis in order. */
export function moveLine(grid: Grid, axis: Axis, index: number, to: number): Grid {
  if (grid[axis].some((point, i) => point === to && i !== index))
    throw new UserError(
      `The map already has a ${axis === 'x' ? 'column' : 'row'} at ${to}. Choose another value.`,
    )
  return alongAxis(grid, axis, ({ x, y, values }) => {
    const lines = y
      .with(index, to)
      .map((point, i) => ({ point, row: values[i] }))
      .sort((a, b) => a.point - b.point)
    return { x, y: lines.map(({ point }) => point), values: lines.map(({ row }) => row) }
  })
}

/** Half-way to the next line, or a step beyond the last. The map gives what it gave before. */
export function insertLineAfter(grid: Grid, axis: Axis, index: number): Grid {
  if (grid[axis].length >= MOST_GRID_POINTS) return grid
  return alongAxis(grid, axis, ({ x, y, values }) => {
    const step = index > 0 ? y[index] - y[index - 1] : 1
    const point =
      index + 1 < y.length ? (y[index] + y[index + 1]) / 2 : Math.min(1e9, y[index] + step)
    if (y.includes(point)) return { x, y, values }
    const next = values.at(index + 1) ?? values[index]
    const row = values[index].map((value, column) => (value + next[column]) / 2)
    return { x, y: y.toSpliced(index + 1, 0, point), values: values.toSpliced(index + 1, 0, row) }
  })
}

/** The last line stays. */
export function removeLine(grid: Grid, axis: Axis, index: number): Grid {
  if (grid[axis].length === 1) return grid
  return alongAxis(grid, axis, ({ x, y, values }) => ({
    x,
    y: y.toSpliced(index, 1),
    values: values.toSpliced(index, 1),
  }))
}

export function nearestLine(points: readonly number[], value: number): number {
  return points.reduce(
    (best, point, i) => (Math.abs(point - value) < Math.abs(points[best] - value) ? i : best),
    0,
  )
}
