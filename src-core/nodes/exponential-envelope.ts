import { CONTROL_OUT, declareNode, timeParam, triggerParam } from './declaration.ts'

export default declareNode({
  type: 'exponential-envelope',
  label: 'Exponential envelope',
  group: 'Control',
  help: 'Rises to the trigger’s velocity and dies away, like something struck.',
  outputs: CONTROL_OUT,
  params: {
    trigger: triggerParam('Trigger', 'Strikes when it comes on.'),
    attackMs: timeParam('Attack', 3, 'The time to the peak.'),
    decayMs: timeParam(
      'Decay',
      300,
      'The time constant: it falls to 37 %, or by 8.7 dB, in this time.',
    ),
    releaseMs: timeParam('Release', 40, 'The time constant once it is damped.'),
  },
  options: {
    ending: {
      label: 'Trigger off',
      choices: { ringing: 'Rings on', damped: 'Damps it' },
      help: 'A bell rings on; a piano string is damped when its key comes up.',
    },
  },
})
