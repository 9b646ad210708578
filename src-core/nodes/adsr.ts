import { amountParam, CONTROL_OUT, declareNode, timeParam, triggerParam } from './declaration.ts'

export default declareNode({
  type: 'adsr',
  label: 'ADSR envelope',
  group: 'Control',
  help: 'Rises to the trigger’s velocity, falls to the sustain level while the trigger stays on, and closes when it goes off.',
  outputs: CONTROL_OUT,
  params: {
    trigger: triggerParam('Trigger', 'Holds the envelope open.'),
    attackMs: timeParam('Attack', 20, 'The time to the peak.'),
    decayMs: timeParam('Decay', 150, 'The time from the peak to the sustain level.'),
    sustain: amountParam('Sustain', 0.7, 'The held level, as a share of the peak.'),
    releaseMs: timeParam('Release', 300, 'The time to close.'),
  },
  options: {
    shape: {
      label: 'Shape',
      choices: { linear: 'Linear', exponential: 'Exponential' },
      help: 'Of the decay and the release. The attack is a straight line.',
    },
  },
})
