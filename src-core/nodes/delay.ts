import { amountParam, AUDIO_IN, AUDIO_OUT, declareNode } from './declaration.ts'

export default declareNode({
  type: 'delay',
  label: 'Delay',
  group: 'Processing',
  help: 'An echo or, at short times, a comb filter. A feedback loop in the graph must pass through one, and then takes at least 3 ms.',
  aliases: { Echo: {}, 'Comb filter': {} },
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    timeMs: {
      label: 'Time',
      unit: 'ms',
      min: 0.05,
      max: 700,
      initial: 20,
      scale: 'log',
      help: 'Limited by the longest time chosen.',
    },
    feedback: {
      label: 'Feedback',
      unit: '×',
      min: -0.98,
      max: 0.98,
      initial: 0,
      help: 'How much of the echo goes round again.',
    },
    mix: amountParam('Mix', 1, '0 is the input alone and 1 the echo alone.'),
  },
  options: {
    longest: {
      label: 'Longest time',
      choices: { '40ms': '40 ms', '180ms': '180 ms', '700ms': '700 ms' },
      help: 'Sets aside 8, 32 or 128 KiB of the board’s memory.',
    },
  },
  delays: true,
})
