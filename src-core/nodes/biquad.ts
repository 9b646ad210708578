import { AUDIO_IN, AUDIO_OUT, bandwidthParam, declareNode } from './declaration.ts'
import filter from './filter.ts'

export default declareNode({
  type: 'biquad',
  label: 'Biquad',
  group: 'Processing',
  help: 'An equaliser section whose band keeps its width in hertz as it moves. Its passes and shelves are maximally flat. Stable under fast sweeps.',
  aliases: { EQ: { mode: 'peak' }, Equaliser: { mode: 'peak' }, Equalizer: { mode: 'peak' } },
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    cutoffHz: filter.params.cutoffHz,
    bandwidthHz: {
      ...bandwidthParam(
        1000,
        'Between the half-power points, for band-pass, notch, peak and all-pass.',
      ),
      usedWith: { option: 'mode', choices: ['bandPass', 'notch', 'peak', 'allPass'] },
    },
    gainDb: filter.params.gainDb,
  },
  options: {
    mode: {
      ...filter.options.mode,
      choices: { ...filter.options.mode.choices, allPass: 'All-pass' },
    },
  },
})
