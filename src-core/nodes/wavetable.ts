import { cycleSchema, packCycle, standardCycle } from '../tables/cycle.ts'
import { AMOUNT, AUDIO_OUT, declareNode, frequencyParam, levelParam } from './declaration.ts'

export default declareNode({
  type: 'wavetable',
  label: 'Wavetable',
  group: 'Sources',
  help: 'Repeats one cycle, drawn by hand or taken from a recording. Its mean, and harmonics too high to play, are left out.',
  outputs: AUDIO_OUT,
  params: {
    frequencyHz: frequencyParam('Frequency', 110, 'Cycles a second.'),
    levelDb: levelParam(-18, 'At 0 dB the table’s full height is full scale.'),
    amount: AMOUNT,
  },
  options: {
    lookup: {
      label: 'Lookup',
      choices: { interpolating: 'Interpolating', truncating: 'Truncating' },
      help: 'A straight line between two entries, or the earlier entry alone, which is cheaper and grittier.',
    },
  },
  data: { schema: cycleSchema, initial: standardCycle('sine', 256), pack: packCycle },
})
