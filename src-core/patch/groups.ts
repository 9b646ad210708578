import { UserError } from '../errors.ts'
import {
  boundsOf,
  boxesInView,
  commentItem,
  groupItem,
  membersOf,
  moveItems,
  nodesOfItems,
  shifted,
  type Box,
} from './items.ts'
import { isSameKnob } from './macros.ts'
import { roomToGrow } from './placement.ts'
import type { Group, Knob, Patch } from './schema.ts'

interface Unfolded {
  patch: Patch
  items: string[]
}

export function updateGroup(
  patch: Patch,
  id: string,
  change: (group: Group) => Partial<Group>,
): Patch {
  const groups = patch.groups.map((group) =>
    group.id === id ? { ...group, ...change(group) } : group,
  )
  return { ...patch, groups }
}

/** Puts a group's contents where the group stood, and moves aside what they would cover. Returns them as items. */
export function unfoldGroup(patch: Patch, id: string): Unfolded {
  const group = patch.groups.find((other) => other.id === id)
  if (!group) return { patch, items: [] }
  const boxes = boxesInView(patch, id)
  const { x, y, ...size } = boundsOf(boxes)
  const outside = boxesInView(patch)
  const folded = outside.find((box) => box.id === groupItem(id)) as Box
  const moved = moveItems(
    moveItems(patch, roomToGrow(outside, folded, size)),
    shifted(boxes, { x: group.x - x, y: group.y - y }),
  )
  const freed = <Item extends { group?: string }>(item: Item): Item =>
    item.group === id ? { ...item, group: undefined } : item
  return {
    patch: {
      ...moved,
      nodes: moved.nodes.map(freed),
      comments: moved.comments.map(freed),
      groups: moved.groups.filter((other) => other.id !== id),
    },
    items: boxes.map((box) => box.id),
  }
}

export function unfoldGroups(patch: Patch, groups: readonly Group[]): Unfolded {
  return groups.reduce<Unfolded>(
    (before, { id }) => {
      const after = unfoldGroup(before.patch, id)
      return { patch: after.patch, items: [...before.items, ...after.items] }
    },
    { patch, items: [] },
  )
}

export function groupsOfItems(patch: Patch, items: readonly string[]): Group[] {
  return patch.groups.filter(({ id }) => items.includes(groupItem(id)))
}

export function holdsNote(patch: Patch, { id }: Group): boolean {
  return membersOf(patch, id).some(({ type }) => type === 'note')
}

/** Groups do not nest: one among the items merges into the new one, and brings its knobs and voices. */
export function foldGroup(patch: Patch, items: readonly string[], id: string): Patch {
  if (nodesOfItems(patch, items).length === 0)
    throw new UserError('Select the nodes to fold into a group.')
  const boxes = boxesInView(patch)
  const { x, y } = boundsOf(boxes.filter((box) => items.includes(box.id)))
  const merged = groupsOfItems(patch, items)
  const instruments = merged.filter((group) => holdsNote(patch, group))
  if (instruments.length > 1)
    throw new UserError(
      `“${instruments[0].label}” and “${instruments[1].label}” each play their own notes, and groups do not nest. Frame them with a comment instead.`,
    )
  const unfolded = unfoldGroups(patch, merged)
  const chosen = new Set([...items, ...unfolded.items])
  // The contents are folded away again, so the rest needs no room for them.
  const rest = boxes.filter((box) => !chosen.has(box.id))
  const flat = moveItems(unfolded.patch, new Map(rest.map((box) => [box.id, box])))
  const heir = instruments.at(0) ?? merged.at(0) ?? { label: id.replace('group-', 'Group ') }
  return {
    ...flat,
    nodes: flat.nodes.map((node) => (chosen.has(node.id) ? { ...node, group: id } : node)),
    comments: flat.comments.map((comment) =>
      chosen.has(commentItem(comment.id)) ? { ...comment, group: id } : comment,
    ),
    groups: [...flat.groups, { ...heir, id, x, y, knobs: merged.flatMap(({ knobs }) => knobs) }],
  }
}

export function toggleKnob(patch: Patch, id: string, knob: Knob): Patch {
  return updateGroup(patch, id, ({ knobs }) => {
    const others = knobs.filter((other) => !isSameKnob(other, knob))
    return { knobs: others.length < knobs.length ? others : [...knobs, knob] }
  })
}
