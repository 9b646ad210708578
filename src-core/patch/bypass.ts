import { findNodeType } from '../nodes/catalogue.ts'
import { endKey, wireKey, type Patch, type PatchNode, type WireEnd } from './schema.ts'
import { findPath, outputKind } from './wiring.ts'

/** The inputs that a bypassed node joins to one of its outputs. */
export function passedInputs(node: PatchNode, output: string): string[] {
  const type = findNodeType(node.type)
  if (!type || type.group === 'Sources') return []
  if (outputKind(node, output) === 'notes') return ['notes']
  if (outputKind(node, output) !== 'audio') {
    // Only a node that shapes a value has one to pass on: an envelope's gate is no stand-in for it.
    const [name, first] = Object.entries(type.params).at(0) ?? []
    return name && first?.socket === 'control' ? [name] : []
  }
  const inputs = Object.keys(type.inputs)
  if (type.type === 'mixer') return inputs
  return inputs.includes(output)
    ? inputs.filter((input) => input === output || input === 'in')
    : inputs.slice(0, 1)
}

/** An Output stays, without its sound, so that its bus does too. */
export function withoutBypassed(patch: Patch): Patch {
  const bypassed = new Map(
    patch.nodes.filter((node) => node.bypassed).map((node) => [node.id, node]),
  )
  if (bypassed.size === 0) return patch
  const arriving = Map.groupBy(patch.wires, (wire) => endKey(wire.to))
  const found = new Map<string, WireEnd[]>()

  /** Without its delay, a feedback loop has to open. */
  function feedsBack(node: PatchNode, from: WireEnd): boolean {
    return (
      findNodeType(node.type)?.delays === true &&
      findPath(patch.wires, node.id, from.node) !== undefined
    )
  }

  function originsOf(end: WireEnd): WireEnd[] {
    const node = bypassed.get(end.node)
    if (!node) return [end]
    if (!found.has(endKey(end))) {
      found.set(endKey(end), [])
      const origins = passedInputs(node, end.port)
        .flatMap((port) => arriving.get(endKey({ node: node.id, port })) ?? [])
        .flatMap(({ from }) => (feedsBack(node, from) ? [] : originsOf(from)))
      found.set(endKey(end), [...new Map(origins.map((from) => [endKey(from), from])).values()])
    }
    return found.get(endKey(end)) ?? []
  }

  const wires = patch.wires
    .filter(({ to }) => !bypassed.has(to.node))
    .flatMap(({ from, to }) => originsOf(from).map((origin) => ({ from: origin, to })))
  return {
    ...patch,
    nodes: patch.nodes.flatMap((node) =>
      !node.bypassed ? [node] : node.type === 'output' ? [{ ...node, bypassed: undefined }] : [],
    ),
    wires: [...new Map(wires.map((wire) => [wireKey(wire), wire])).values()],
  }
}

export function setBypassed(patch: Patch, ids: readonly string[], bypassed: boolean): Patch {
  const nodes = patch.nodes.map((node) =>
    ids.includes(node.id) ? { ...node, bypassed: bypassed || undefined } : node,
  )
  return { ...patch, nodes }
}
