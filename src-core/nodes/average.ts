import { CONTROL_OUT, controlParam, declareNode, timeParam } from './declaration.ts'

export default declareNode({
  type: 'average',
  label: 'Moving average',
  group: 'Control',
  help: 'The mean of a value over the last stretch of time. It turns a step into a straight ramp.',
  outputs: CONTROL_OUT,
  params: {
    input: controlParam('Input', 'The value to average.'),
    windowMs: timeParam('Window', 200, 'How far back the mean reaches.', { min: 3, max: 2000 }),
  },
})
