import { AUDIO_OUT, declareNode, levelParam } from './declaration.ts'

const CHANNELS = [1, 2, 3, 4]

export default declareNode({
  type: 'mixer',
  label: 'Mixer',
  group: 'Processing',
  help: 'Adds four sounds, each at its own level. Any audio input also adds the wires that meet in it.',
  inputs: Object.fromEntries(CHANNELS.map((n) => [`in${n}`, { label: `In ${n}`, kind: 'audio' }])),
  outputs: AUDIO_OUT,
  params: Object.fromEntries(
    CHANNELS.map((n) => [`level${n}Db`, levelParam(0, `The level of input ${n}.`, `Level ${n}`)]),
  ),
})
