import { amountParam, AUDIO_IN, AUDIO_OUT, declareNode, frequencyParam } from './declaration.ts'

export default declareNode({
  type: 'ring-modulator',
  label: 'Ring modulator',
  group: 'Processing',
  help: 'Multiplies two sounds, which gives their sum and difference frequencies.',
  inputs: { ...AUDIO_IN, modulator: { label: 'Modulator', kind: 'audio' } },
  outputs: AUDIO_OUT,
  params: {
    frequencyHz: frequencyParam(
      'Frequency',
      70,
      'Of the sine that stands in while Modulator has no wire.',
    ),
    mix: amountParam(
      'Mix',
      1,
      '0 is the input alone, 0.5 full amplitude modulation and 1 the product alone.',
    ),
  },
})
