import { controlParam, declareNode, TRIGGER_OUT, valueParam } from './declaration.ts'

export default declareNode({
  type: 'threshold',
  label: 'Threshold',
  group: 'Control',
  help: 'A trigger that is on while a value is above, or below, a threshold.',
  outputs: TRIGGER_OUT,
  params: {
    input: controlParam('Input', 'The value to watch.'),
    threshold: valueParam('Threshold', 0.5, 'In the input’s unit.'),
    hysteresis: {
      ...valueParam(
        'Hysteresis',
        0,
        'How far back past the threshold the input must go to turn it off, so that it does not chatter.',
      ),
      min: 0,
    },
  },
  options: {
    side: {
      label: 'On when',
      choices: { above: 'Above', below: 'Below' },
      help: 'The side of the threshold that turns it on.',
    },
  },
})
