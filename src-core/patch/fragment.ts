// A fragment is a part of a patch, held as a patch of its own: on the clipboard, or as a saved group.
import { UserError } from '../errors.ts'
import { declared } from '../nodes/declaration.ts'
import { addComment } from './comments.ts'
import { removeNodes, setAudio } from './edits.ts'
import { groupsOfItems, unfoldGroups } from './groups.ts'
import { unusedId } from './ids.ts'
import {
  boundsOf,
  boxesInView,
  commentItem,
  homeOf,
  moveItems,
  nodesOfItems,
  shifted,
} from './items.ts'
import { withMacrosApplied } from './macros.ts'
import type { Place } from './placement.ts'
import { emptyPatch, MAX_NODES, type Knob, type Macro, type Patch } from './schema.ts'

/** The items, with the wires between them and the recordings that they play. */
export function extractFragment(patch: Patch, items: readonly string[]): Patch {
  const kept = new Set(nodesOfItems(patch, items))
  const { nodes, wires, macros, audio } = removeNodes(
    patch,
    patch.nodes.filter((node) => !kept.has(node)).map(({ id }) => id),
  )
  const groups = groupsOfItems(patch, items)
  const comesFolded = ({ group }: { group?: string }): boolean =>
    groups.some(({ id }) => id === group)
  const rehomed = <Item extends { group?: string }>(item: Item): Item =>
    comesFolded(item) ? item : { ...item, group: undefined }
  return {
    ...emptyPatch(groups.at(0)?.label.trim() || 'Copied nodes'),
    nodes: nodes.map(rehomed),
    wires,
    groups,
    macros: macros.filter(({ targets }) => targets.length > 0),
    comments: patch.comments
      .filter((comment) => items.includes(commentItem(comment.id)) || comesFolded(comment))
      .map(rehomed),
    audio,
  }
}

/** A new id for each arrival whose own is taken. */
function renaming(
  present: readonly { id: string }[],
  arrivals: readonly { id: string }[],
): (id: string) => string {
  const taken = [...present, ...arrivals]
  const presentIds = new Set(present.map(({ id }) => id))
  const names = new Map<string, string>()
  for (const { id } of arrivals.filter((item) => presentIds.has(item.id))) {
    const fresh = unusedId(taken, id.replace(/-\d+$/, '').slice(0, 70))
    names.set(id, fresh)
    taken.push({ id: fresh })
  }
  return (id) => names.get(id) ?? id
}

function renamedFor(patch: Patch, fragment: Patch): Patch {
  const nodeId = renaming(patch.nodes, fragment.nodes)
  const groupId = renaming(patch.groups, fragment.groups)
  const commentId = renaming(patch.comments, fragment.comments)
  const own = new Set(fragment.nodes.map(({ id }) => id))
  const isOwn = ({ node }: { node: string }): boolean => own.has(node)
  const renamed = <End extends Pick<Knob, 'node'>>(end: End): End => ({
    ...end,
    node: nodeId(end.node),
  })
  const home = (item: { group?: string }): string | undefined =>
    homeOf(fragment, item) && groupId(item.group ?? '')
  return {
    ...fragment,
    nodes: fragment.nodes.map((node) => ({ ...node, id: nodeId(node.id), group: home(node) })),
    wires: fragment.wires
      .filter(({ from, to }) => isOwn(from) && isOwn(to))
      .map(({ from, to }) => ({ from: renamed(from), to: renamed(to) })),
    groups: fragment.groups.map((group) => ({
      ...group,
      id: groupId(group.id),
      knobs: group.knobs.filter(isOwn).map(renamed),
    })),
    macros: fragment.macros.map((macro) => ({
      ...macro,
      targets: macro.targets.filter(isOwn).map(renamed),
    })),
    comments: fragment.comments.map((item) => ({
      ...item,
      id: commentId(item.id),
      group: home(item),
    })),
  }
}

/** Two patches may use one key for different recordings. */
function withAudioOf(patch: Patch, fragment: Patch): Patch {
  const arrivals = fragment.nodes.map(({ id, audio: key = '' }) => {
    const [held, brought] = [declared(patch.audio, key), declared(fragment.audio, key)]
    const isHeld =
      held?.samples.length === brought?.samples.length &&
      brought?.samples.every((sample, i) => sample === held?.samples[i])
    return { id, audio: isHeld ? undefined : brought }
  })
  return arrivals.reduce((next, { id, audio }) => (audio ? setAudio(next, id, audio) : next), patch)
}

/**
 * Adds a fragment with its top left corner at `place`, and returns its items. Its nodes join the
 * macros that the patch shares with it; any other macro is worked into their values.
 */
export function insertFragment(
  patch: Patch,
  fragment: Patch,
  place: Place,
  view?: string,
): { patch: Patch; items: string[] } {
  if (patch.nodes.length + fragment.nodes.length > MAX_NODES)
    throw new UserError(`A patch holds at most ${MAX_NODES} nodes. Remove some first.`)
  const isTwin = (a: Macro, b: Macro): boolean => a.id === b.id && a.label === b.label
  let part = renamedFor(patch, fragment)
  const { macros } = part
  part = withMacrosApplied({
    ...part,
    macros: macros.filter((macro) => !patch.macros.some((other) => isTwin(macro, other))),
  })
  if (view !== undefined) part = unfoldGroups(part, part.groups).patch
  const boxes = boxesInView(part)
  const { x, y } = boundsOf(boxes)
  part = moveItems(part, shifted(boxes, { x: place.x - x, y: place.y - y }))

  const housed = <Item extends { group?: string }>(item: Item): Item => ({
    ...item,
    group: item.group ?? view,
  })
  const joined = {
    ...patch,
    nodes: [...patch.nodes, ...part.nodes.map(housed)],
    wires: part.wires.length > 0 ? [...patch.wires, ...part.wires] : patch.wires,
    groups: [...patch.groups, ...part.groups],
    macros: patch.macros.map((macro) => ({
      ...macro,
      targets: [...macro.targets, ...(macros.find((other) => isTwin(macro, other))?.targets ?? [])],
    })),
  }
  return {
    patch: part.comments.map(housed).reduce(addComment, withAudioOf(joined, part)),
    items: boxes.map(({ id }) => id),
  }
}
