import {
  AUDIO_IN,
  AUDIO_OUT,
  declareNode,
  frequencyParam,
  type ParamDeclaration,
} from './declaration.ts'

export function bitDepthParam(help: string): ParamDeclaration {
  return {
    label: 'Bit depth',
    unit: 'bit',
    min: 2,
    max: 16,
    initial: 8,
    help: `${help} It is rounded to a whole number.`,
  }
}

export default declareNode({
  type: 'converter',
  label: 'Cheap converter',
  group: 'Processing',
  help: 'A lower sample rate and bit depth. Each sample is held until the next, as in a bare DAC, so the sound has images about each multiple of the rate. Follow it with a filter to hear a board that has one.',
  aliases: { Bitcrusher: {} },
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    rateHz: {
      ...frequencyParam('Sample rate', 8000, 'How often the converter takes a sample.', 1000),
      max: 48_000,
    },
    bits: bitDepthParam('The codes span full scale, and each bit lowers the noise by 6 dB.'),
  },
  options: {
    dither: {
      label: 'Dither',
      choices: { none: 'No dither', triangular: 'Triangular' },
      help: 'Trades the distortion of quiet sounds for a steady hiss, with 4.8 dB more noise in all.',
    },
    input: {
      label: 'Input',
      choices: { filtered: 'Filtered', unfiltered: 'Unfiltered' },
      help: 'A properly resampled sound loses what lies above half the rate. Unfiltered, that folds back as aliases.',
    },
  },
})
