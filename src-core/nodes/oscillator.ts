import { AUDIO_OUT, declareNode, levelParam } from './declaration.ts'

export default declareNode({
  type: 'oscillator',
  label: 'Oscillator',
  group: 'Sources',
  help: 'A band-limited sine, triangle, saw or pulse.',
  outputs: AUDIO_OUT,
  params: {
    frequencyHz: {
      label: 'Frequency',
      unit: 'Hz',
      min: 1,
      max: 20_000,
      initial: 220,
      scale: 'log',
      help: 'The fundamental.',
    },
    levelDb: levelParam(-18, 'At 0 dB the wave swings to full scale.'),
    widthPct: {
      label: 'Pulse width',
      unit: '%',
      min: 2,
      max: 98,
      initial: 50,
      help: 'The share of a pulse wave’s cycle that is high. 50 % is a square.',
    },
  },
  options: {
    wave: {
      label: 'Wave',
      choices: { sine: 'Sine', triangle: 'Triangle', saw: 'Saw', pulse: 'Pulse' },
      help: 'The waveform.',
    },
  },
})
