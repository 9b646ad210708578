import { AUDIO_OUT, declareNode, frequencyParam, levelParam } from './declaration.ts'

export default declareNode({
  type: 'shepard',
  label: 'Shepard tone',
  group: 'Sources',
  help: 'Sines an octave apart glide under a fixed bell, so the pitch seems to rise without end and never turns shrill.',
  outputs: AUDIO_OUT,
  params: {
    levelDb: levelParam(-24, 'At 0 dB it has the power of a full-scale sine.'),
    riseOctPerS: {
      label: 'Rise',
      unit: 'oct/s',
      min: -4,
      max: 4,
      initial: 0.2,
      help: 'How fast it climbs by itself. Let it follow acceleration.',
    },
    shiftOct: {
      label: 'Shift',
      unit: 'oct',
      min: -16,
      max: 16,
      initial: 0,
      help: 'Moves the sines under the bell, by up to 16 octaves a second. Let it follow speed.',
    },
    centreHz: { ...frequencyParam('Centre', 500, 'The top of the bell.', 50), max: 8000 },
    widthOct: {
      label: 'Width',
      unit: 'oct',
      min: 3,
      max: 10,
      initial: 6,
      help: 'From one foot of the bell to the other.',
    },
  },
})
