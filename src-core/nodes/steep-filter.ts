import { AUDIO_IN, AUDIO_OUT, bandwidthParam, declareNode, frequencyParam } from './declaration.ts'

export default declareNode({
  type: 'steep-filter',
  label: 'Eighth-order filter',
  group: 'Processing',
  help: 'A steep Butterworth filter: 48 dB an octave, or 24 on each side of a band.',
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    cutoffHz: frequencyParam(
      'Cutoff',
      2000,
      'The half-power corner, or the centre of the band.',
      20,
    ),
    bandwidthHz: {
      ...bandwidthParam(1000, 'Between the band-pass’s half-power points.'),
      usedWith: { option: 'mode', choices: ['bandPass'] },
    },
  },
  options: {
    mode: {
      label: 'Mode',
      choices: { lowPass: 'Low-pass', highPass: 'High-pass', bandPass: 'Band-pass' },
      help: 'What passes, at unity gain.',
    },
  },
})
