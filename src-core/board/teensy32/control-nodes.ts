// Control nodes as C++, with the help of resources/boards/teensy32-controls.h.
import { CURVE_SHAPES } from '../../patch/curve.ts'
import { callOf, plus, text, times, type Expression } from './expressions.ts'
import { constantCase, type Translator } from './translation.ts'

const ARITHMETIC: Record<string, (a: Expression, b: Expression) => Expression> = {
  add: plus,
  subtract: (a, b) => plus(a, times(-1, b)),
  multiply: times,
  divide: (a, b) => callOf('quotient', a, b),
  minimum: (a, b) => callOf('fminf', a, b),
  maximum: (a, b) => callOf('fmaxf', a, b),
  distance: (a, b) => callOf('fabsf', plus(a, times(-1, b))),
  power: (a, b) => callOf('signedPower', a, b),
}

export const CONTROL_NODES: Record<string, Translator<Expression>> = {
  arithmetic: ({ param, option }) => [ARITHMETIC[option('operation')](param('a'), param('b'))],

  curve({ sketch, operation, param }) {
    const [shape, ...numbers] = Array.from(operation.table)
    const points = Array.from(
      { length: numbers.length / 2 },
      (_, at) => `{${text(numbers[2 * at])}, ${text(numbers[2 * at + 1])}}`,
    )
    const name = sketch.name(`${operation.id} points`)
    sketch.globals.push(`const float ${name}[][2] = {${points.join(', ')}};`)
    return [callOf('curve', name, `${constantCase(CURVE_SHAPES[shape])}_CURVE`, param('input'))]
  },

  lfo({ sketch, operation: { id }, param, option }) {
    const lfo = sketch.state('Lfo', id)
    const wave = callOf(
      `${lfo}.next`,
      'seconds',
      `${constantCase(option('wave'))}_LFO`,
      ...['rateHz', 'widthPct', 'run'].map(param),
    )
    return [
      plus(param('centre'), times(param('depth'), sketch.keep(`${id} wave`, wave))),
      `${lfo}.beat()`,
    ]
  },

  rate: ({ sketch, operation: { id }, param }) => [
    callOf(`${sketch.state('Rate', id)}.next`, 'seconds', param('input'), param('smoothingMs')),
  ],

  smoother: ({ sketch, operation: { id }, param }) => [
    callOf(
      `${sketch.state('Smoother', id)}.next`,
      'seconds',
      ...['input', 'riseMs', 'fallMs'].map(param),
    ),
  ],

  threshold({ sketch, operation: { id }, param, option }) {
    const excess = times(
      option('side') === 'above' ? 1 : -1,
      plus(param('input'), times(-1, param('threshold'))),
    )
    return [callOf(`${sketch.state('Threshold', id)}.next`, excess, param('hysteresis'))]
  },
}
