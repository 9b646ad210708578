import { grainSetSchema, packGrainSet, type GrainSet } from '../models/grain-set.ts'
import { MODEL_PARAMS } from '../models/model-params.ts'
import { AUDIO_OUT, declareNode } from './declaration.ts'

/** Until a model is built, any recording is cut up as though it ran at 2940 rpm. */
const INITIAL: GrainSet = {
  cycleTurns: 2,
  onLoad: Array.from({ length: 20 }, (_, index) => [2940, 1800 * index, 1, 0.25, 1]),
  offLoad: [],
}

export default declareNode({
  type: 'engine-grains',
  label: 'Engine grains',
  group: 'Sources',
  help: 'Plays recorded engine cycles from near the wanted RPM, in step with the crank and never the same one twice running. Build one under Engine in Analyze.',
  outputs: AUDIO_OUT,
  params: {
    ...MODEL_PARAMS,
    variety: {
      label: 'Variety',
      unit: 'grains',
      min: 3,
      max: 64,
      initial: 12,
      scale: 'log',
      help: 'How many of the nearest grains it picks among at a steady RPM. More repeat less; fewer follow the recording more closely.',
    },
  },
  data: { schema: grainSetSchema, initial: INITIAL, pack: packGrainSet },
  audio: { fewestSamples: 4096 },
})
