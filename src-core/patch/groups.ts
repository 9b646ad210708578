import { UserError } from '../errors.ts'
import {
  boundsOf,
  boxesInView,
  commentItem,
  groupItem,
  moveItems,
  nodesOfItems,
  shifted,
} from './items.ts'
import { isSameKnob } from './macros.ts'
import type { Group, Knob, Patch } from './schema.ts'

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

/** Puts a group's contents where the group stood. Returns them as items. */
export function unfoldGroup(patch: Patch, id: string): { patch: Patch; items: string[] } {
  const group = patch.groups.find((other) => other.id === id)
  if (!group) return { patch, items: [] }
  const boxes = boxesInView(patch, id)
  const { x, y } = boundsOf(boxes)
  const moved = moveItems(patch, shifted(boxes, { x: group.x - x, y: group.y - y }))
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

/** Groups do not nest: one among the items merges into the new one, and brings its knobs. */
export function foldGroup(patch: Patch, items: readonly string[], id: string): Patch {
  if (nodesOfItems(patch, items).length === 0)
    throw new UserError('Select the nodes to fold into a group.')
  const { x, y } = boundsOf(boxesInView(patch).filter((box) => items.includes(box.id)))
  const merged = patch.groups.filter((group) => items.includes(groupItem(group.id)))
  const chosen = new Set(items)
  let flat = patch
  for (const group of merged) {
    const unfolded = unfoldGroup(flat, group.id)
    flat = unfolded.patch
    for (const item of unfolded.items) chosen.add(item)
  }
  const label = merged.at(0)?.label ?? id.replace('group-', 'Group ')
  return {
    ...flat,
    nodes: flat.nodes.map((node) => (chosen.has(node.id) ? { ...node, group: id } : node)),
    comments: flat.comments.map((comment) =>
      chosen.has(commentItem(comment.id)) ? { ...comment, group: id } : comment,
    ),
    groups: [...flat.groups, { id, label, x, y, knobs: merged.flatMap(({ knobs }) => knobs) }],
  }
}

export function toggleKnob(patch: Patch, id: string, knob: Knob): Patch {
  return updateGroup(patch, id, ({ knobs }) => {
    const others = knobs.filter((other) => !isSameKnob(other, knob))
    return { knobs: others.length < knobs.length ? others : [...knobs, knob] }
  })
}
