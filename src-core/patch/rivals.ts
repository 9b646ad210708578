import { endKey, type Patch, type Wire, type WireEnd } from './schema.ts'
import { inputKind, nodesById, reachedFrom } from './wiring.ts'

/** Nodes whose inputs are sounds side by side. In any other, a second input shapes the first. */
const MIXING_TYPES = ['mixer', 'crossfade', 'output']

/** The wires by which every other sound joins the one that passes through these nodes. */
export function rivalWires(patch: Patch, ids: readonly string[]): Wire[] {
  const nodes = nodesById(patch)
  const [before, after] = [
    reachedFrom(patch.wires, ids, 'from'),
    reachedFrom(patch.wires, ids, 'to'),
  ]
  const isAudio = ({ node, port }: WireEnd): boolean => inputKind(nodes.get(node), port) === 'audio'
  const ownEnds = patch.wires
    .filter(({ from, to }) => after.has(from.node) && isAudio(to))
    .map(({ to }) => to)
  const ownInputs = new Set(ownEnds.map(endKey))
  const carriers = new Set(ownEnds.map(({ node }) => node))
  const isRival = ({ from, to }: Wire): boolean => {
    const type = nodes.get(to.node)?.type ?? ''
    if (after.has(from.node) || before.has(to.node) || !isAudio(to)) return false
    if (!after.has(to.node)) return type === 'output'
    return ownInputs.has(endKey(to)) || (carriers.has(to.node) && MIXING_TYPES.includes(type))
  }
  return patch.wires.filter(isRival)
}
