import {
  amountParam,
  AUDIO_IN,
  AUDIO_OUT,
  declareNode,
  frequencyParam,
  STEREO_OUT,
} from './declaration.ts'

export default declareNode({
  type: 'reverb',
  label: 'Reverb',
  group: 'Processing',
  help: 'A small room. Take Out for mono, or Left and Right for stereo.',
  inputs: AUDIO_IN,
  outputs: { ...AUDIO_OUT, ...STEREO_OUT },
  params: {
    decayS: {
      label: 'Decay',
      unit: 's',
      min: 0.1,
      max: 10,
      initial: 0.6,
      scale: 'log',
      help: 'The time in which low tones fall by 60 dB.',
    },
    dampingHz: frequencyParam('Damping', 6000, 'Tones above this die away sooner.', 500),
    mix: amountParam('Mix', 0.25, '0 is the input alone and 1 the room alone.'),
  },
  options: {
    size: {
      label: 'Size',
      choices: { cabin: 'Cabin', garage: 'Garage' },
      help: 'Sets aside 15 or 41 KiB of the board’s memory.',
    },
  },
})
