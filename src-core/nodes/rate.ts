import { CONTROL_OUT, controlParam, declareNode, timeParam } from './declaration.ts'

export default declareNode({
  type: 'rate',
  label: 'Rate of change',
  group: 'Control',
  help: 'How fast any value moves, in its own unit a second. On the gear or a switch it marks each change.',
  outputs: CONTROL_OUT,
  params: {
    input: controlParam('Input', 'The value to watch.'),
    smoothingMs: timeParam('Smoothing', 100, 'The time constant that steadies the result.'),
  },
})
