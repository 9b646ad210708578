import { AUDIO_IN, AUDIO_OUT, declareNode, frequencyParam } from './declaration.ts'

export default declareNode({
  type: 'one-pole',
  label: 'One-pole filter',
  group: 'Processing',
  help: 'A gentle filter of 6 dB an octave, like a resistor and a capacitor.',
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: { cutoffHz: frequencyParam('Cutoff', 1000, 'The level here is 3 dB down.', 0.1) },
  options: {
    mode: {
      label: 'Mode',
      choices: { lowPass: 'Low-pass', highPass: 'High-pass' },
      help: 'Which side of the cutoff passes.',
    },
  },
})
