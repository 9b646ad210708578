import { controlParam, declareNode, TRIGGER_OUT, valueParam } from './declaration.ts'

export default declareNode({
  type: 'zero-crossing',
  label: 'Zero crossing',
  group: 'Control',
  help: 'A short trigger each time a value crosses zero or comes to it.',
  outputs: TRIGGER_OUT,
  params: {
    input: controlParam('Input', 'The value to watch.'),
    tolerance: {
      ...valueParam(
        'Tolerance',
        0.01,
        'This near counts as zero. The input must go twice as far out before it can trigger again.',
      ),
      min: 0,
    },
  },
})
