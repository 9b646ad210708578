import { CONTROL_OUT, declareNode, timeParam, triggerParam } from './declaration.ts'

export default declareNode({
  type: 'gaussian-envelope',
  label: 'Gaussian envelope',
  group: 'Control',
  help: 'One soft, bell-shaped swell for each trigger, as high as its velocity. The bell is lowered to start and end at zero.',
  outputs: CONTROL_OUT,
  params: {
    trigger: triggerParam('Trigger', 'Starts a swell when it comes on.'),
    lengthMs: timeParam('Length', 200, 'From start to end; the peak is half-way.', { min: 10 }),
    deviations: {
      label: 'Sharpness',
      unit: 'σ',
      min: 1,
      max: 6,
      initial: 2.5,
      help: 'Standard deviations from the peak to either end.',
    },
  },
})
