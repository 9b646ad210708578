import { CONTROL_OUT, declareNode, following, timeParam, valueParam } from './declaration.ts'

const MODES = [0, 1, 2, 3]

export default declareNode({
  type: 'mode-switch',
  label: 'Drive-mode switch',
  group: 'Control',
  help: 'Gives one of four values by drive mode, and fades between them. Wire it to a level, a cutoff or a cross-fade.',
  outputs: CONTROL_OUT,
  params: {
    mode: {
      label: 'Mode',
      unit: '',
      min: 0,
      max: 15,
      initial: 0,
      help: 'Modes above 3 count as 3.',
      follows: following('mode'),
    },
    fadeMs: timeParam('Fade', 400, 'The time that a change of mode takes.'),
    ...Object.fromEntries(
      MODES.map((n) => [
        `value${n}`,
        { ...valueParam(`Mode ${n}`, (n + 1) / 4, `The value in mode ${n}.`), isAlternative: true },
      ]),
    ),
  },
})
