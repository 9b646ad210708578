import { CONTROL_OUT, declareNode, swingParams, triggerParam } from './declaration.ts'

export default declareNode({
  type: 'lfo',
  label: 'LFO',
  group: 'Control',
  help: 'A slow wave that swings a parameter about a centre, and a beat that triggers once a cycle.',
  aliases: { Vibrato: {} },
  outputs: { ...CONTROL_OUT, beat: { label: 'Beat', kind: 'trigger' } },
  params: {
    rateHz: { label: 'Rate', unit: 'Hz', min: 0, max: 40, initial: 2, help: 'Cycles a second.' },
    ...swingParams(),
    widthPct: {
      label: 'Width',
      unit: '%',
      min: 1,
      max: 99,
      initial: 50,
      help: 'The share of a cycle for which the pulse is high and the beat is on.',
    },
    run: triggerParam(
      'Run',
      'Starts a cycle when it comes on. While it is off the value rests at the centre.',
      1,
    ),
  },
  options: {
    wave: {
      label: 'Wave',
      choices: {
        sine: 'Sine',
        triangle: 'Triangle',
        rising: 'Rising saw',
        falling: 'Falling saw',
        pulse: 'Pulse',
      },
      help: 'The shape of the swing.',
    },
  },
})
