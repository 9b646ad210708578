import { CONTROL_OUT, controlParam, declareNode } from './declaration.ts'

export default declareNode({
  type: 'arithmetic',
  label: 'Arithmetic',
  group: 'Control',
  help: 'Adds, subtracts, multiplies, divides or compares two values.',
  aliases: {
    Maths: {},
    Add: { operation: 'add' },
    Subtract: { operation: 'subtract' },
    Multiply: { operation: 'multiply' },
    Divide: { operation: 'divide' },
  },
  outputs: CONTROL_OUT,
  params: { a: controlParam('A', 'The first value.'), b: controlParam('B', 'The second value.') },
  options: {
    operation: {
      label: 'Operation',
      choices: {
        add: 'A + B',
        subtract: 'A − B',
        multiply: 'A × B',
        divide: 'A ÷ B',
        minimum: 'The smaller',
        maximum: 'The larger',
        distance: 'The distance between',
        power: 'A to the power B',
      },
      help: 'Dividing by zero gives 0. A power keeps the sign of A.',
    },
  },
})
