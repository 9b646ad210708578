import type { Program } from './compile.ts'
import { voiceSets } from './polyphony.ts'
import { resolvePatch } from './resolve.ts'
import type { Patch, PatchNode } from './schema.ts'

export interface ValueChange {
  slot: number
  value: number
}

const SILENT_PATCH_FIELDS = [
  'name',
  'notes',
  'tags',
  'nodes',
  'groups',
  'macros',
  'comments',
  'board',
]
const SILENT_NODE_FIELDS = ['x', 'y', 'label', 'params', 'group', 'linked']

/** Resolving builds these afresh, so they are compared by content. */
const REBUILT_FIELDS = ['wires', 'follows']

function sameApartFrom<Item extends object>(
  before: Item,
  after: Item,
  fields: readonly string[],
): boolean {
  const keys = Object.keys({ ...before, ...after }) as (keyof Item & string)[]
  return keys.every(
    (key) =>
      fields.includes(key) ||
      before[key] === after[key] ||
      (REBUILT_FIELDS.includes(key) && JSON.stringify(before[key]) === JSON.stringify(after[key])),
  )
}

function changesOfNode(
  program: Program,
  before: PatchNode,
  after: PatchNode,
): ValueChange[] | undefined {
  if (!sameApartFrom(before, after, SILENT_NODE_FIELDS)) return undefined
  if (before.params === after.params) return []
  const step = program.steps.find(({ operation }) => operation.id === after.id)
  if (!step) return undefined
  return Object.entries(step.operation.type.params).flatMap(([name, { initial }], index) => {
    const changed =
      before.params[name] !== after.params[name] && 'constant' in step.operation.params[index]
    return changed ? [{ slot: step.paramSlots[index], value: after.params[name] ?? initial }] : []
  })
}

/** Groups are silent, except that they say what each voice holds. */
function voicesOf(patch: Patch): string {
  return JSON.stringify(
    voiceSets(patch).map(({ count, copied }) => [count, copied.map(({ id }) => id)]),
  )
}

/** The messages that take a running program from one patch to the next; undefined where it must be recompiled. */
export function liveChanges(program: Program, from: Patch, to: Patch): ValueChange[] | undefined {
  const [before, after] = [resolvePatch(from), resolvePatch(to)]
  if (
    !sameApartFrom(before, after, SILENT_PATCH_FIELDS) ||
    before.nodes.length !== after.nodes.length ||
    voicesOf(before) !== voicesOf(after)
  )
    return undefined
  const changes: ValueChange[] = []
  for (const [index, node] of after.nodes.entries()) {
    const ofNode =
      node === before.nodes[index] ? [] : changesOfNode(program, before.nodes[index], node)
    if (!ofNode) return undefined
    changes.push(...ofNode)
  }
  return changes
}
