import { AMOUNT, AUDIO_OUT, declareNode, levelParam } from './declaration.ts'

export default declareNode({
  type: 'noise',
  label: 'Noise',
  group: 'Sources',
  help: 'Seeded white, pink or brown noise.',
  outputs: AUDIO_OUT,
  params: {
    levelDb: levelParam(
      -18,
      'At 0 dB white noise spans full scale; pink and brown have an RMS of 0.25.',
    ),
    amount: AMOUNT,
  },
  options: {
    colour: {
      label: 'Colour',
      choices: { white: 'White', pink: 'Pink', brown: 'Brown' },
      help: 'White is flat, pink falls 3 dB an octave and brown 6 dB.',
    },
  },
})
