import fc from 'fast-check'
import { expect, it } from 'vitest'
import { UserError } from '../../../src-core/errors.ts'
import { insertLineAfter, moveLine, removeLine } from '../../../src-core/tables/grid-edits.ts'
import { gridSchema } from '../../../src-core/tables/grid.ts'

const GRID = {
  x: [0, 10],
  y: [0, 100],
  values: [
    [1, 3],
    [5, 9],
  ],
}

it('adds a line with the values that the map gave there', () => {
  expect(insertLineAfter(GRID, 'x', 0)).toEqual({
    x: [0, 5, 10],
    y: [0, 100],
    values: [
      [1, 2, 3],
      [5, 7, 9],
    ],
  })
  expect(insertLineAfter(GRID, 'y', 1)).toEqual({
    x: [0, 10],
    y: [0, 100, 200],
    values: [
      [1, 3],
      [5, 9],
      [5, 9],
    ],
  })
})

it('moves a line with its values, but not onto another', () => {
  expect(moveLine(GRID, 'x', 0, 20)).toEqual({
    x: [10, 20],
    y: [0, 100],
    values: [
      [3, 1],
      [9, 5],
    ],
  })
  expect(() => moveLine(GRID, 'y', 0, 100)).toThrow(UserError)
})

it('stays a valid map through any edits', () => {
  const edit = fc.tuple(
    fc.constantFrom(insertLineAfter, removeLine, moveLine),
    fc.constantFrom('x', 'y'),
    fc.nat(),
    fc.integer({ min: -1e9, max: 1e9 }),
  )
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 30 }), (edits) => {
      const grid = edits.reduce(
        (now, [apply, axis, index, to]) =>
          now[axis].includes(to) ? now : apply(now, axis, index % now[axis].length, to),
        GRID,
      )
      expect(gridSchema.safeParse(grid).success).toBe(true)
    }),
  )
})
