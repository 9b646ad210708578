import { bitDepthParam } from './converter.ts'
import { AUDIO_IN, AUDIO_OUT, declareNode, frequencyParam } from './declaration.ts'

export default declareNode({
  type: 'pwm',
  label: 'PWM output',
  group: 'Processing',
  help: 'What a pin sounds like when its pulse width carries the sound, through a resistor and a capacitor: the distortion, the noise and any whine of the carrier. It starts out as a Teensy’s PWM output.',
  inputs: AUDIO_IN,
  outputs: AUDIO_OUT,
  params: {
    carrierHz: {
      ...frequencyParam(
        'Carrier',
        44_100,
        'Pulses a second. Each takes one sample of the input.',
        4000,
      ),
      max: 250_000,
    },
    bits: bitDepthParam('The timer’s resolution.'),
    cutoffHz: frequencyParam('RC cutoff', 4000, '1 / (2π R C): 4 kΩ and 10 nF give 4 kHz.', 100),
  },
  options: {
    alignment: {
      label: 'Pulses',
      choices: { edge: 'Edge-aligned', centre: 'Centred' },
      help: 'Pulses that start with the period, as in fast PWM, distort more than centred ones, as in phase-correct PWM.',
    },
  },
})
