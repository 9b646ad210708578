import { AUDIO_OUT, declareNode } from './declaration.ts'

export default declareNode({
  type: 'sum',
  label: 'Sum',
  help: 'Placed by the compiler where several wires meet in one audio input.',
  inputs: Object.fromEntries(
    [1, 2, 3, 4].map((n) => [`in${n}`, { label: `In ${n}`, kind: 'audio' }]),
  ),
  outputs: AUDIO_OUT,
})
