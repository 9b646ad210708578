import { CONTROL_OUT, controlParam, declareNode, timeParam } from './declaration.ts'

export default declareNode({
  type: 'smoother',
  label: 'Smoother',
  group: 'Control',
  help: 'Follows a value with a lag, one for rising and one for falling: the inertia of a rotor. It starts at its input.',
  aliases: { Slew: {}, Lag: {}, Glide: {} },
  outputs: CONTROL_OUT,
  params: {
    input: controlParam('Input', 'The value to follow.'),
    riseMs: timeParam('Rise', 200, 'The time to cover 63 % of a step up.'),
    fallMs: timeParam('Fall', 600, 'The time to cover 63 % of a step down.'),
  },
})
