import { z } from 'zod'

export const MOST_GRID_POINTS = 64

const value = z.number().min(-1e9).max(1e9)

const axis = z
  .array(value)
  .min(1)
  .max(MOST_GRID_POINTS)
  .refine((points) => points.every((point, i) => i === 0 || point > points[i - 1]), {
    message: 'must be in rising order',
  })

/** Values over two inputs, for the map node: `values[row][column]` stands at `y[row]`, `x[column]`. */
export const gridSchema = z
  .object({ x: axis, y: axis, values: z.array(z.array(value)) })
  .refine(
    ({ x, y, values }) =>
      values.length === y.length && values.every((row) => row.length === x.length),
    {
      message: 'must have a row of values for each y, and in it a value for each x',
    },
  )

export type Grid = z.infer<typeof gridSchema>

export function packGrid({ x, y, values }: Grid): number[] {
  return [x.length, y.length, ...x, ...y, ...values.flat()]
}
