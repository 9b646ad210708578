import { gridSchema, packGrid } from '../tables/grid.ts'
import { CONTROL_OUT, controlParam, declareNode, following } from './declaration.ts'

export default declareNode({
  type: 'map',
  label: 'Two-input map',
  group: 'Control',
  help: 'Looks a value up in a table over two inputs, such as speed and throttle. It blends between cells and holds its edges.',
  outputs: CONTROL_OUT,
  params: {
    x: { ...controlParam('X', 'Chooses the column.'), follows: following('speed') },
    y: { ...controlParam('Y', 'Chooses the row.'), follows: following('throttle') },
  },
  data: {
    schema: gridSchema,
    initial: {
      x: [0, 50, 120],
      y: [0, 50, 100],
      values: [
        [0.1, 0.2, 0.3],
        [0.4, 0.5, 0.6],
        [0.7, 0.9, 1],
      ],
    },
    pack: packGrid,
  },
})
