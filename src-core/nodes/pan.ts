import { AUDIO_IN, declareNode, STEREO_OUT } from './declaration.ts'

export default declareNode({
  type: 'pan',
  label: 'Pan',
  group: 'Processing',
  help: 'Places a sound between left and right at constant power.',
  aliases: { Panner: {} },
  inputs: AUDIO_IN,
  outputs: STEREO_OUT,
  params: {
    position: {
      label: 'Position',
      unit: '×',
      min: -1,
      max: 1,
      initial: 0,
      help: '−1 is left and 1 is right. In the middle each side is 3 dB down.',
    },
  },
})
