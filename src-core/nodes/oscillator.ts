import {
  AMOUNT,
  amountParam,
  AUDIO_OUT,
  declareNode,
  levelParam,
  ratioParam,
} from './declaration.ts'

export default declareNode({
  type: 'oscillator',
  label: 'Oscillator',
  group: 'Sources',
  help: 'A band-limited sine, triangle, saw or pulse, with frequency modulation and a tremolo.',
  inputs: { fm: { label: 'FM', kind: 'audio' } },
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
      usedWith: { option: 'wave', choices: ['pulse'] },
      unit: '%',
      min: 2,
      max: 98,
      initial: 50,
      help: 'The share of a pulse wave’s cycle that is high. 50 % is a square.',
    },
    ratio: ratioParam(
      'Ratio',
      64,
      'Multiplies the frequency, so that one wire can tune many partials. The tone fades out above 20 kHz.',
    ),
    amount: AMOUNT,
    tremoloHz: {
      label: 'Tremolo rate',
      unit: 'Hz',
      min: 0.1,
      max: 500,
      initial: 5,
      scale: 'log',
      help: 'A few hertz throb; about 70 Hz is the roughest.',
    },
    tremoloDepth: amountParam(
      'Tremolo depth',
      0,
      'The amplitude swings by this share of itself, up and down.',
    ),
    fmDepthHz: {
      label: 'FM depth',
      unit: 'Hz',
      min: 0,
      max: 10_000,
      initial: 200,
      help: 'How far a full-scale sound at FM moves the frequency.',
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
