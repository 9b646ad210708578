import { findNodeType, nodeTitle } from '../nodes/catalogue.ts'
import { declared } from '../nodes/declaration.ts'
import {
  wireKey,
  type Follow,
  type Group,
  type Macro,
  type Patch,
  type PatchComment,
  type PatchNode,
  type Wire,
  type WireEnd,
} from '../patch/schema.ts'
import { nodesById } from '../patch/wiring.ts'
import { shortened } from '../text.ts'
import { SIGNALS } from '../vehicle/signals.ts'

export interface Difference {
  kind: 'added' | 'removed' | 'changed'
  subject: string
  /** For a change: from what to what, where that can be said briefly. */
  detail?: string
}

const PATCH_FIELDS = {
  name: 'Name',
  seed: 'Seed',
  notes: 'Notes',
  tags: 'Tags',
  defaults: 'Signal defaults',
  board: 'Board settings',
}
const LONGEST_DETAIL = 60

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

function change(subject: string, before: string, after: string): Difference[] {
  return before === after ? [] : [{ kind: 'changed', subject, detail: `${before} → ${after}` }]
}

function changeIn(subject: string, detail: string, before: unknown, after: unknown): Difference[] {
  return same(before, after) ? [] : [{ kind: 'changed', subject, detail }]
}

function describeFollow({ signal, shape, points }: Follow, unit: string): string {
  const ends = [points[0][1], points[points.length - 1][1]]
  return `follows ${SIGNALS[signal].label}, ${`${ends.join(' to ')} ${unit}`.trim()}${shape === 'linear' ? '' : `, ${shape}`}`
}

function diffParam(before: PatchNode, after: PatchNode, name: string): Difference[] {
  const param = declared(findNodeType(after.type)?.params ?? {}, name)
  const subject = `${nodeTitle(after)}: ${param?.label ?? name}`
  const [from, to] = [before, after].map(({ follows, params }) =>
    Object.hasOwn(follows, name)
      ? describeFollow(follows[name], param?.unit ?? '')
      : `${params[name] ?? param?.initial} ${param?.unit ?? ''}`.trim(),
  )
  if (from !== to) return change(subject, from, to)
  if (!same(before.follows[name], after.follows[name]))
    return [{ kind: 'changed', subject, detail: 'the curve’s points' }]
  return change(
    `${subject}, when fixed`,
    ...([before, after].map(({ params }) => `${params[name] ?? param?.initial}`) as [
      string,
      string,
    ]),
  )
}

function diffOption(before: PatchNode, after: PatchNode, name: string): Difference[] {
  const option = declared(findNodeType(after.type)?.options ?? {}, name)
  const [from, to] = [before, after].map(
    ({ options }) =>
      option?.choices[options[name] ?? Object.keys(option.choices)[0]] ?? options[name],
  )
  return change(`${nodeTitle(after)}: ${option?.label ?? name}`, from, to)
}

function diffNode(
  patches: readonly [Patch, Patch],
  before: PatchNode,
  after: PatchNode,
): Difference[] {
  const title = nodeTitle(after)
  const keys = (...records: object[]): string[] => [...new Set(records.flatMap(Object.keys))]
  const recordings = [before, after].map(
    ({ audio }, side) => (audio && patches[side].audio[audio]?.name) ?? 'none',
  )
  return [
    ...change(`${title}: name`, nodeTitle(before), title),
    ...change(
      title,
      before.bypassed ? 'bypassed' : 'active',
      after.bypassed ? 'bypassed' : 'active',
    ),
    ...keys(before.options, after.options).flatMap((name) => diffOption(before, after, name)),
    ...keys(before.params, after.params, before.follows, after.follows).flatMap((name) =>
      diffParam(before, after, name),
    ),
    ...(same(before.data, after.data)
      ? []
      : [{ kind: 'changed' as const, subject: `${title}: its table` }]),
    ...(before.audio === after.audio
      ? []
      : [
          {
            kind: 'changed' as const,
            subject: `${title}: recording`,
            detail: recordings.join(' → '),
          },
        ]),
  ]
}

function onlyIn(patch: Patch, other: Patch, kind: 'added' | 'removed'): Difference[] {
  const [nodes, otherNodes] = [nodesById(patch), nodesById(other)]
  const otherWires = new Set(other.wires.map(wireKey))
  const end = ({ node: id, port }: WireEnd): string => {
    const node = nodes.get(id)
    const type = node && findNodeType(node.type)
    const label = type && declared({ ...type.params, ...type.inputs, ...type.outputs }, port)?.label
    return `${node ? nodeTitle(node) : id}${['in', 'out', 'value'].includes(port) ? '' : ` (${label ?? port})`}`
  }
  return [
    ...patch.nodes
      .filter(({ id, type }) => otherNodes.get(id)?.type !== type)
      .map((node) => `Node ${nodeTitle(node)}`),
    ...patch.wires
      .filter((wire) => !otherWires.has(wireKey(wire)))
      .map(({ from, to }: Wire) => `Wire from ${end(from)} to ${end(to)}`),
  ].map((subject) => ({ kind, subject }))
}

/** The parts of a list, by their ids. A change that `describe` has no words for is one of layout. */
function diffList<Part extends { id: string }>(
  [before, after]: (readonly Part[])[],
  subjectOf: (part: Part) => string,
  describe: (subject: string, old: Part, part: Part) => Difference[],
): Difference[] {
  const removed = before.filter(({ id }) => !after.some((part) => part.id === id))
  return [
    ...after.flatMap((part): Difference[] => {
      const [old, subject] = [before.find(({ id }) => id === part.id), subjectOf(part)]
      if (!old) return [{ kind: 'added', subject }]
      const described = describe(subject, old, part)
      return described.length > 0 ? described : changeIn(subject, 'its layout', old, part)
    }),
    ...removed.map((part) => ({ kind: 'removed' as const, subject: subjectOf(part) })),
  ]
}

function diffMacro(subject: string, old: Macro, macro: Macro): Difference[] {
  return [
    ...change(`${subject}: name`, old.label, macro.label),
    ...change(subject, `${old.valuePct} %`, `${macro.valuePct} %`),
    ...changeIn(subject, 'what it moves', old.targets, macro.targets),
  ]
}

function diffGroup(subject: string, old: Group, group: Group): Difference[] {
  return [
    ...change(`${subject}: name`, old.label, group.label),
    ...change(`${subject}: voices`, `${old.voices ?? 1}`, `${group.voices ?? 1}`),
    ...changeIn(subject, 'its knobs', old.knobs, group.knobs),
  ]
}

function commentTitle({ text }: PatchComment): string {
  return `Comment “${shortened(text)}”`
}

function diffFields(before: Patch, after: Patch): Difference[] {
  const fields = Object.keys({ ...before, ...after }).filter(
    (field) => !['nodes', 'wires', 'audio', 'macros', 'groups', 'comments'].includes(field),
  ) as (keyof Patch)[]
  return fields
    .filter((field) => !same(before[field], after[field]))
    .map((field) => {
      const detail = `${String(before[field])} → ${String(after[field])}`
      const isBrief =
        ['string', 'number'].includes(typeof after[field]) && detail.length <= LONGEST_DETAIL
      return {
        kind: 'changed',
        subject: declared(PATCH_FIELDS, field) ?? field,
        ...(isBrief && { detail }),
      }
    })
}

/** What a designer would call the changes between two versions. */
export function diffPatches(before: Patch, after: Patch): Difference[] {
  const earlier = nodesById(before)
  const kept = after.nodes.flatMap((node) => {
    const old = earlier.get(node.id)
    return old?.type === node.type ? [[old, node]] : []
  })
  const moved = kept.filter(([old, node]) => old.x !== node.x || old.y !== node.y).length
  return [
    ...onlyIn(after, before, 'added'),
    ...onlyIn(before, after, 'removed'),
    ...kept.flatMap(([old, node]) => diffNode([before, after], old, node)),
    ...diffList([before.macros, after.macros], ({ label }) => `Macro ${label}`, diffMacro),
    ...diffList([before.groups, after.groups], ({ label }) => `Group ${label}`, diffGroup),
    ...diffList([before.comments, after.comments], commentTitle, (subject, old, { text }) =>
      changeIn(subject, 'its text', old.text, text),
    ),
    ...diffFields(before, after),
    ...(moved > 0
      ? [{ kind: 'changed' as const, subject: 'Layout', detail: `${moved} moved` }]
      : []),
  ]
}
