import type { Patch, PatchNode } from './schema.ts'
import { nodesById, outputKind, reachedFrom } from './wiring.ts'

export const USUAL_VOICES = 8

/** Over all the voices of a patch. */
export const MAX_VOICE_NODES = 4096

/** What plays the notes of one Note node. */
export interface VoiceSet {
  /** It chooses the source and the keys. */
  note: PatchNode
  count: number
  /** The nodes of which each voice has its own copy. None where the Note node is in no group. */
  copied: PatchNode[]
}

export function playsNotes(patch: Patch): boolean {
  return patch.nodes.some(({ type, bypassed }) => type === 'note' && !bypassed)
}

/** Outputs, sequences and whatever drives a sequence belong to the whole patch, wherever they are folded. */
function sharedIds(patch: Patch): Set<string> {
  const idsOf = (wanted: string): string[] =>
    patch.nodes.filter(({ type }) => type === wanted).map(({ id }) => id)
  return new Set([...idsOf('output'), ...reachedFrom(patch.wires, idsOf('sequence'), 'from')])
}

export function voiceSets(patch: Patch): VoiceSet[] {
  const notes = patch.nodes.filter(({ type }) => type === 'note')
  if (notes.length === 0) return []
  const [nodes, shared] = [nodesById(patch), sharedIds(patch)]
  const grouped = patch.groups.flatMap(({ id, voices = USUAL_VOICES }) => {
    const copied = patch.nodes.filter((node) => node.group === id && !shared.has(node.id))
    const ids = new Set(copied.map((node) => node.id))
    const note = copied.find(({ type }) => type === 'note')
    const sounds = patch.wires.some(
      ({ from, to }) =>
        ids.has(from.node) &&
        !ids.has(to.node) &&
        outputKind(nodes.get(from.node), from.port) === 'audio',
    )
    return note && sounds ? [{ note, count: voices, copied }] : []
  })
  const lone = notes.filter((note) => !grouped.some(({ copied }) => copied.includes(note)))
  return [...grouped, ...lone.map((note) => ({ note, count: 1, copied: [] }))]
}
