import { findNode } from './edits.ts'
import { voiceSets } from './polyphony.ts'
import { rivalWires } from './rivals.ts'
import type { Patch, Wire } from './schema.ts'
import { reachedFrom } from './wiring.ts'

function busesReached(patch: Patch, id: string): string[] {
  return [...reachedFrom(patch.wires, [id], 'to')]
    .flatMap((reached) => findNode(patch, reached) ?? [])
    .filter(({ type }) => type === 'output')
    .map(({ options }) => options.bus ?? 'exterior')
}

/**
 * The wires by which the driving sound joins the chimes, each with the sequences that turn it down.
 * A chime in the cabin leaves the pedestrian warning outside alone.
 */
export function duckedWires(patch: Patch): Map<Wire, string[]> {
  const sequences = patch.nodes
    .filter(({ type }) => type === 'sequence')
    .map(({ id }) => ({ id, buses: busesReached(patch, id) }))
  if (sequences.length === 0) return new Map()
  const instruments = voiceSets(patch).flatMap(({ note, copied }) => [note, ...copied])
  const rivals = rivalWires(
    patch,
    instruments.map(({ id }) => id),
  )
  return new Map(
    rivals.map((wire) => {
      const own = busesReached(patch, wire.to.node)
      const sharing = sequences.filter(({ buses }) => buses.some((bus) => own.includes(bus)))
      return [wire, sharing.map(({ id }) => id)]
    }),
  )
}
