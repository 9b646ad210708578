import { CONTROL_OUT, declareNode, frequencyParam, swingParams } from './declaration.ts'

export default declareNode({
  type: 'drift',
  label: 'Random drift',
  group: 'Control',
  help: 'Glides from one seeded random value to the next, so that a steady sound does not stand still.',
  outputs: CONTROL_OUT,
  params: {
    rateHz: { ...frequencyParam('Rate', 1, 'New values a second.', 0.01), max: 100 },
    ...swingParams(),
  },
})
