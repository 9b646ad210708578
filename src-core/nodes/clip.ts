import { AUDIO_IN, AUDIO_OUT, declareNode, levelParam } from './declaration.ts'

export default declareNode({
  type: 'clip',
  label: 'Clip',
  group: 'Processing',
  help: 'Overdrive: amplifies, then cuts off whatever passes the threshold. It adds harmonics to a tone and tears low noise into a roar.',
  aliases: {
    Distortion: {},
    Overdrive: {},
    Saturation: { shape: 'soft' },
    Waveshaper: { shape: 'soft' },
  },
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    driveDb: {
      label: 'Drive',
      unit: 'dB',
      min: -24,
      max: 60,
      initial: 12,
      help: 'The gain before clipping.',
    },
    threshold: {
      label: 'Threshold',
      unit: '×',
      min: 0,
      max: 1,
      initial: 0.25,
      help: 'The largest value that comes through, as a share of full scale.',
      socket: 'control',
    },
    levelDb: levelParam(0, 'The gain after clipping.'),
  },
  options: {
    shape: {
      label: 'Shape',
      choices: { hard: 'Hard', soft: 'Soft' },
      help: 'A sharp corner, or a cubic curve that levels off at 1.5 times the threshold.',
    },
  },
})
