import { SIGNAL_NAMES, SIGNALS } from '../vehicle/signals.ts'
import { CONTROL_OUT, declareNode } from './declaration.ts'

export default declareNode({
  type: 'signal',
  label: 'Vehicle signal',
  group: 'Control',
  help: 'One of the vehicle’s signals or its rate of change, smoothed, in its own unit.',
  outputs: CONTROL_OUT,
  options: {
    signal: {
      label: 'Signal',
      choices: Object.fromEntries(SIGNAL_NAMES.map((name) => [name, SIGNALS[name].label])),
      help: 'Which signal to read.',
    },
  },
})
