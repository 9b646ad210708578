import { findNodeType, nodeTitle } from '../nodes/catalogue.ts'
import { declared, kindsFit, type PortKind } from '../nodes/declaration.ts'
import { wireKey, type Patch, type PatchNode, type Wire } from './schema.ts'

const CARRIED: Record<PortKind, string> = {
  audio: 'audio',
  control: 'a control value',
  trigger: 'a trigger value',
  notes: 'notes',
}

const CURES: Record<PortKind, string> = {
  audio: 'Use an audio input.',
  control: 'Wire it to a parameter.',
  trigger: 'Wire it to a parameter.',
  notes: 'Wire it to a Note node.',
}

export function outputKind(node: PatchNode | undefined, port: string): PortKind | undefined {
  const type = node && findNodeType(node.type)
  return type && declared(type.outputs, port)?.kind
}

export function inputKind(node: PatchNode | undefined, port: string): PortKind | undefined {
  const type = node && findNodeType(node.type)
  if (!type) return undefined
  if (declared(type.inputs, port)) return 'audio'
  const param = declared(type.params, port)
  return param && (param.socket ?? 'control')
}

/** Why a wire cannot join these two ports, whatever else the patch holds. */
export function mismatchOfWire(
  nodes: ReadonlyMap<string, PatchNode>,
  { from, to }: Wire,
): string | undefined {
  const [source, target] = [nodes.get(from.node), nodes.get(to.node)]
  if (!source || !target)
    return `A wire leads to "${source ? to.node : from.node}", which is not in the patch.`
  const [sent, taken] = [outputKind(source, from.port), inputKind(target, to.port)]
  if (!sent) return `${nodeTitle(source)} has no output "${from.port}".`
  if (!taken) return `${nodeTitle(target)} has no input "${to.port}".`
  if (kindsFit(sent, taken)) return undefined
  return `${nodeTitle(source)} sends ${CARRIED[sent]}, but that input of ${nodeTitle(target)} takes ${CARRIED[taken]}. ${CURES[sent]}`
}

export function nodesById(patch: Patch): Map<string, PatchNode> {
  return new Map(patch.nodes.map((node) => [node.id, node]))
}

/** The nodes that a signal passes through to get from one node to another, both included. */
export function findPath(
  wires: readonly Wire[],
  fromId: string,
  toId: string,
): string[] | undefined {
  const leaving = Map.groupBy(wires, (wire) => wire.from.node)
  const paths = new Map([[fromId, [fromId]]])
  for (const [id, path] of paths) {
    if (id === toId) return path
    for (const { to } of leaving.get(id) ?? []) {
      if (!paths.has(to.node)) paths.set(to.node, [...path, to.node])
    }
  }
  return undefined
}

export function entersDelay(nodes: ReadonlyMap<string, PatchNode>, { to }: Wire): boolean {
  const target = nodes.get(to.node)
  return (
    target !== undefined &&
    findNodeType(target.type)?.delays === true &&
    inputKind(target, to.port) === 'audio'
  )
}

export function describeLoop(
  nodes: ReadonlyMap<string, PatchNode>,
  ids: readonly string[],
): string {
  const titles = [...ids, ids[0]]
    .map((id) => nodes.get(id))
    .filter((node) => node !== undefined)
    .map(nodeTitle)
  return `${titles.join(' → ')} is a feedback loop without a delay. Put a Delay node in it, or remove a wire.`
}

/** Why this wire cannot be added to the patch. */
export function refusalOfWire(patch: Patch, wire: Wire): string | undefined {
  const nodes = nodesById(patch)
  const mismatch = mismatchOfWire(nodes, wire)
  if (mismatch) return mismatch
  if (patch.wires.some((other) => wireKey(other) === wireKey(wire)))
    return 'These two are already wired.'
  if (entersDelay(nodes, wire)) return undefined
  const immediate = patch.wires.filter((other) => !entersDelay(nodes, other))
  const loop = findPath(immediate, wire.to.node, wire.from.node)
  return loop && describeLoop(nodes, loop)
}

/** The given nodes and all that wires lead to from them: downstream for `to`, upstream for `from`. */
export function reachedFrom(
  wires: readonly Wire[],
  ids: readonly string[],
  towards: keyof Wire,
): Set<string> {
  const onward = Map.groupBy(wires, (wire) => wire[towards === 'to' ? 'from' : 'to'].node)
  const reached = new Set(ids)
  for (const id of reached) for (const wire of onward.get(id) ?? []) reached.add(wire[towards].node)
  return reached
}
