import { AUDIO_IN, AUDIO_OUT, declareNode, timeParam } from './declaration.ts'

export default declareNode({
  type: 'limiter',
  label: 'Limiter',
  group: 'Processing',
  help: 'Turns the level down just before a peak, so that no sample passes the ceiling. It delays the sound by 128 samples.',
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    driveDb: {
      label: 'Drive',
      unit: 'dB',
      min: -24,
      max: 36,
      initial: 0,
      help: 'The gain before limiting.',
    },
    ceilingDb: {
      label: 'Ceiling',
      unit: 'dB',
      min: -48,
      max: 0,
      initial: -1,
      help: 'The highest peak, against full scale.',
    },
    releaseMs: timeParam(
      'Release',
      150,
      'The time constant of its recovery, after a hold of 26 ms.',
      { min: 10, max: 3000 },
    ),
  },
})
