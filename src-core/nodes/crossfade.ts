import { amountParam, AUDIO_OUT, declareNode } from './declaration.ts'

export default declareNode({
  type: 'crossfade',
  label: 'Cross-fade',
  group: 'Processing',
  help: 'Blends from one sound to another.',
  aliases: { Xfade: {} },
  inputs: { a: { label: 'A', kind: 'audio' }, b: { label: 'B', kind: 'audio' } },
  outputs: AUDIO_OUT,
  params: {
    position: {
      ...amountParam('Position', 0.5, '0 is A alone and 1 is B alone.'),
      socket: 'control',
    },
  },
  options: {
    law: {
      label: 'Law',
      choices: { equalPower: 'Equal power', linear: 'Linear' },
      help: 'Equal power keeps the level of unrelated sounds; linear keeps that of two versions of one sound.',
    },
  },
})
