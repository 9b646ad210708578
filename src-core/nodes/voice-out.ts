import { AUDIO_IN, AUDIO_OUT, declareNode } from './declaration.ts'

export default declareNode({
  type: 'voice-out',
  label: 'Voice output',
  help: 'Placed by the compiler where sound leaves a voice.',
  inputs: { others: { label: 'Other voices', kind: 'audio' }, ...AUDIO_IN },
  outputs: AUDIO_OUT,
})
