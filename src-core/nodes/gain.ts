import { amountParam, AUDIO_IN, AUDIO_OUT, declareNode, levelParam } from './declaration.ts'

export default declareNode({
  type: 'gain',
  label: 'Gain',
  group: 'Processing',
  help: 'Changes the level.',
  aliases: { Volume: {}, Amplifier: {}, VCA: {} },
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    gainDb: { ...levelParam(0, 'The lowest setting is silence.', 'Gain'), max: 48 },
    amount: {
      ...amountParam('Amount', 1, 'A linear factor on top of the gain, for fades and envelopes.'),
      socket: 'control',
    },
  },
})
