// What the designer hears in place of the whole patch. None of this is stored or exported.
import { BUSES, type Bus } from '../engine/constants.ts'
import { createNode, findNode } from './edits.ts'
import { rivalWires } from './rivals.ts'
import { type Patch, type Wire, type WireEnd } from './schema.ts'
import { portsOf } from './sockets.ts'
import { nodesById, outputKind, reachedFrom } from './wiring.ts'

/** No file can hold this id, so it is never taken. */
const EAR_ID = 'listening ear'
const EARS = new Map(BUSES.map((bus) => [bus, createNode('output', EAR_ID, { options: { bus } })]))

/** Solo in place: only what passes through these nodes is heard, with all that follows them. */
export function soloed(patch: Patch, ids: readonly string[]): Patch {
  if (ids.length === 0) return patch
  const rivals = new Set(rivalWires(patch, ids))
  return { ...patch, wires: patch.wires.filter((wire) => !rivals.has(wire)) }
}

/** Where a wire can be heard: at its start, or for a control at the first sound that it shapes. */
export function audibleEnd(patch: Patch, { from, to }: Wire): WireEnd | undefined {
  if (outputKind(findNode(patch, from.node), from.port) === 'audio') return from
  const nodes = nodesById(patch)
  return [...reachedFrom(patch.wires, [to.node], 'to')]
    .flatMap((id) => nodes.get(id) ?? [])
    .flatMap((node) => portsOf(node, 'from'))
    .find(({ kind }) => kind === 'audio')?.end
}

/** One audio output alone, straight to a bus. */
export function auditioned(patch: Patch, from: WireEnd, bus: Bus): Patch {
  const outputs = new Set(patch.nodes.filter(({ type }) => type === 'output').map(({ id }) => id))
  return {
    ...patch,
    nodes: [...patch.nodes, EARS.get(bus) ?? createNode('output', EAR_ID)],
    wires: [
      ...patch.wires.filter(({ to }) => !outputs.has(to.node)),
      { from, to: { node: EAR_ID, port: 'in' } },
    ],
  }
}
