import { curveSchema, lineBetween, packCurve } from '../patch/curve.ts'
import { CONTROL_OUT, controlParam, declareNode } from './declaration.ts'

export default declareNode({
  type: 'curve',
  label: 'Curve',
  group: 'Control',
  help: 'Maps one value to another through a curve, and holds its end values beyond it.',
  aliases: { Lookup: {} },
  outputs: CONTROL_OUT,
  params: { input: controlParam('Input', 'The value to look up.') },
  data: { schema: curveSchema, initial: lineBetween([0, 0], [100, 1]), pack: packCurve },
})
