import { UserError } from '../errors.ts'
import { findNodeType } from '../nodes/catalogue.ts'
import { declared, type ParamDeclaration } from '../nodes/declaration.ts'
import { usefulRange } from '../nodes/useful-range.ts'
import { clamp, type Quantity } from '../quantity.ts'
import { unusedId } from './ids.ts'
import {
  MAX_MACROS,
  type Knob,
  type Macro,
  type MacroTarget,
  type Patch,
  type PatchNode,
} from './schema.ts'

/** Far more than any parameter spans. */
export const MOST_OCTAVES = 20

export function paramOf(node: PatchNode | undefined, name: string): ParamDeclaration | undefined {
  return node && declared(findNodeType(node.type)?.params ?? {}, name)
}

export function isSameKnob(a: Knob, b: Knob): boolean {
  return a.node === b.node && a.param === b.param
}

/** The range limits only the sum of all the moves, so that two macros can cancel. */
function moved(node: PatchNode, moves: readonly MacroTarget[]): PatchNode {
  let { params, follows } = node
  for (const [name, ofParam] of Map.groupBy(moves, ({ param }) => param)) {
    const param = paramOf(node, name)
    if (!param) continue
    const total = (scaling: MacroTarget['scaling']): number =>
      ofParam.reduce((sum, move) => sum + (move.scaling === scaling ? move.amount : 0), 0)
    const factor = 2 ** clamp(total('octaves'), -MOST_OCTAVES, MOST_OCTAVES)
    const shift = (value: number): number =>
      clamp(value * factor + total('add'), param.min, param.max)
    params = { ...params, [name]: shift(params[name] ?? param.initial) }
    const follow = declared(follows, name)
    if (!follow) continue
    const points = follow.points.map(([x, y]): [number, number] => [x, shift(y)])
    follows = { ...follows, [name]: { ...follow, points } }
  }
  return { ...node, params, follows }
}

export function withMacrosApplied(patch: Patch): Patch {
  if (patch.macros.length === 0) return patch
  const moves = Map.groupBy(
    patch.macros
      .filter(({ valuePct }) => valuePct !== 0)
      .flatMap(({ valuePct, targets }) =>
        targets.map((target) => ({ ...target, amount: (target.amount * valuePct) / 100 })),
      ),
    ({ node }) => node,
  )
  const nodes = patch.nodes.map((node) => {
    const ofNode = moves.get(node.id)
    return ofNode ? moved(node, ofNode) : node
  })
  return { ...patch, nodes, macros: [] }
}

export function addMacro(patch: Patch): Patch {
  if (patch.macros.length >= MAX_MACROS)
    throw new UserError(`A patch holds at most ${MAX_MACROS} macros. Remove one first.`)
  const id = unusedId(patch.macros, 'macro')
  const macro = { id, label: id.replace('macro-', 'Macro '), valuePct: 0, targets: [] }
  return { ...patch, macros: [...patch.macros, macro] }
}

export function updateMacro(
  patch: Patch,
  id: string,
  change: (macro: Macro) => Partial<Macro>,
): Patch {
  const macros = patch.macros.map((macro) =>
    macro.id === id ? { ...macro, ...change(macro) } : macro,
  )
  return { ...patch, macros }
}

export function removeMacro(patch: Patch, id: string): Patch {
  return { ...patch, macros: patch.macros.filter((macro) => macro.id !== id) }
}

/** A swing that is easy to hear: an octave, 12 dB, or a quarter of the range. */
function firstSwing({ scale, unit, min, max }: Quantity): Omit<MacroTarget, keyof Knob> {
  if (scale === 'log') return { amount: 1, scaling: 'octaves' }
  const quarter = (max - min) / 4
  return { amount: unit === 'dB' ? Math.min(12, quarter) : quarter, scaling: 'add' }
}

/** Puts a parameter under a macro, or takes it out again. */
export function toggleMacroTarget(patch: Patch, id: string, knob: Knob): Patch {
  const node = patch.nodes.find((other) => other.id === knob.node)
  const declaration = paramOf(node, knob.param)
  const param =
    declaration && usefulRange(declaration, [node?.params[knob.param] ?? declaration.initial])
  return updateMacro(patch, id, ({ targets }) => {
    const others = targets.filter((target) => !isSameKnob(target, knob))
    const adds = param && others.length === targets.length
    return { targets: adds ? [...targets, { ...knob, ...firstSwing(param) }] : others }
  })
}
