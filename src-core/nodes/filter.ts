import { AUDIO_IN, AUDIO_OUT, declareNode } from './declaration.ts'

export default declareNode({
  type: 'filter',
  label: 'Filter',
  group: 'Processing',
  help: 'A second-order state-variable filter that stays stable under fast sweeps.',
  aliases: {
    'State-variable filter': {},
    SVF: {},
    LPF: { mode: 'lowPass' },
    HPF: { mode: 'highPass' },
    BPF: { mode: 'bandPass' },
  },
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    cutoffHz: {
      label: 'Cutoff',
      unit: 'Hz',
      min: 10,
      max: 20_000,
      initial: 2000,
      scale: 'log',
      help: 'The corner or centre frequency.',
    },
    q: {
      label: 'Resonance',
      unit: 'Q',
      min: 0.1,
      max: 40,
      initial: 0.707,
      scale: 'log',
      help: '0.707 is the flattest; higher is narrower and rings longer.',
    },
    gainDb: {
      label: 'Boost',
      unit: 'dB',
      min: -36,
      max: 36,
      initial: 0,
      help: 'Boost or cut, for the peak and the shelves.',
      usedWith: { option: 'mode', choices: ['peak', 'lowShelf', 'highShelf'] },
    },
  },
  options: {
    mode: {
      label: 'Mode',
      choices: {
        lowPass: 'Low-pass',
        highPass: 'High-pass',
        bandPass: 'Band-pass',
        notch: 'Notch',
        peak: 'Peak',
        lowShelf: 'Low shelf',
        highShelf: 'High shelf',
      },
      help: 'The band-pass has unity gain at its centre.',
    },
  },
})
