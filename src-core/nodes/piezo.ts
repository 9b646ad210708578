import {
  amountParam,
  AUDIO_IN,
  AUDIO_OUT,
  declareNode,
  frequencyParam,
  levelParam,
} from './declaration.ts'

export default declareNode({
  type: 'piezo',
  label: 'Piezo',
  group: 'Processing',
  help: 'A pulse of variable amplitude into a piezo disc, which is loud at its resonance and falls by 12 dB an octave below it. A sound wired to In drives the disc in place of the pulse.',
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    frequencyHz: {
      ...frequencyParam(
        'Frequency',
        3800,
        'The pulse’s. It is loud where one of its harmonics meets the resonance.',
        20,
      ),
      socket: 'control',
    },
    width: {
      label: 'Width',
      unit: '×',
      min: 0.01,
      max: 0.99,
      initial: 0.5,
      help: 'The share of each period that the pulse is high.',
    },
    resonanceHz: {
      ...frequencyParam('Resonance', 3800, 'As in the disc’s data sheet.', 500),
      max: 10_000,
    },
    q: {
      label: 'Q',
      unit: '',
      min: 2,
      max: 50,
      initial: 10,
      scale: 'log',
      help: 'The resonance over its bandwidth. A higher Q is more peaked, and rings for longer.',
    },
    levelDb: levelParam(-18, 'The gain at the resonance.'),
    amount: {
      ...amountParam('Amount', 1, 'The amplitude of the drive. Wire an envelope to it for beeps.'),
      socket: 'control',
    },
  },
})
