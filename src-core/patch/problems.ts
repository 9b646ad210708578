import { UserError } from '../errors.ts'
import { findNodeType, nodeTitle } from '../nodes/catalogue.ts'
import { declared, type NodeDeclaration } from '../nodes/declaration.ts'
import { MAX_VOICE_NODES, voiceSets } from './polyphony.ts'
import { resolvePatch } from './resolve.ts'
import { describeIssue, endKey, type Patch, type PatchNode, type Wire } from './schema.ts'
import { describeLoop, entersDelay, inputKind, mismatchOfWire, nodesById } from './wiring.ts'

/** Something that stops a node from playing. The rest of the patch can play without it. */
export interface Problem {
  nodeId: string
  message: string
}

function faultOfSettings(node: PatchNode, type: NodeDeclaration): string | undefined {
  for (const name of [...Object.keys(node.params), ...Object.keys(node.follows)]) {
    const param = declared(type.params, name)
    if (!param) return `has no parameter "${name}".`
    const value = node.params[name] ?? param.initial
    if (value < param.min || value > param.max) {
      return `has ${param.label} at ${value}, outside ${param.min} to ${`${param.max} ${param.unit}`.trim()}.`
    }
  }
  for (const [name, choice] of Object.entries(node.options)) {
    const option = declared(type.options, name)
    if (!option) return `has no option "${name}".`
    if (!declared(option.choices, choice)) {
      return `has ${option.label} "${choice}". Choose from ${Object.keys(option.choices).join(', ')}.`
    }
  }
  const data = type.data?.schema.safeParse(node.data ?? type.data.initial)
  return data?.error && `has bad data (${describeIssue(data.error)}).`
}

/** Nodes are immutable, and checking a large table is slow. */
const settingFaults = new WeakMap<PatchNode, string | undefined>()

function faultOfNode(patch: Patch, node: PatchNode): string | undefined {
  const type = findNodeType(node.type)
  if (!type) return `is of the unknown node type "${node.type}". It may come from a newer Revsmith.`
  if (!settingFaults.has(node)) settingFaults.set(node, faultOfSettings(node, type))
  if (settingFaults.get(node) || !type.audio) return settingFaults.get(node)
  const audio = node.audio === undefined ? undefined : declared(patch.audio, node.audio)
  if (!audio) return 'has no recording. Choose one in the inspector.'
  const { fewestSamples } = type.audio
  return audio.samples.length < fewestSamples
    ? `needs a recording of ${fewestSamples} samples or more.`
    : undefined
}

function problemsOfNodes(patch: Patch): Problem[] {
  const seen = new Set<string>()
  return patch.nodes.flatMap((node) => {
    const fault = seen.has(node.id)
      ? `shares the id "${node.id}" with another node.`
      : faultOfNode(patch, node)
    seen.add(node.id)
    return fault ? [{ nodeId: node.id, message: `${nodeTitle(node)} ${fault}` }] : []
  })
}

function problemsOfWires(nodes: ReadonlyMap<string, PatchNode>, wires: readonly Wire[]): Problem[] {
  const driven = new Set<string>()
  return wires.flatMap((wire) => {
    let message = mismatchOfWire(nodes, wire)
    if (!message && inputKind(nodes.get(wire.to.node), wire.to.port) !== 'audio') {
      if (driven.has(endKey(wire.to)))
        message = `Two wires set "${wire.to.port}" of "${wire.to.node}". Remove one.`
      driven.add(endKey(wire.to))
    }
    return message ? [{ nodeId: wire.to.node, message }] : []
  })
}

function problemsOfLoops(nodes: ReadonlyMap<string, PatchNode>, wires: readonly Wire[]): Problem[] {
  const leaving = Map.groupBy(
    wires.filter((wire) => !entersDelay(nodes, wire)),
    (wire) => wire.from.node,
  )
  const problems: Problem[] = []
  const visited = new Set<string>()
  const trail: string[] = []

  function visit(id: string): void {
    if (visited.has(id)) {
      const start = trail.indexOf(id)
      if (start >= 0)
        problems.push({ nodeId: id, message: describeLoop(nodes, trail.slice(start)) })
      return
    }
    visited.add(id)
    trail.push(id)
    for (const wire of leaving.get(id) ?? []) visit(wire.to.node)
    trail.pop()
  }

  for (const id of nodes.keys()) visit(id)
  return problems
}

function problemsOfVoices(patch: Patch): Problem[] {
  let copies = 0
  return voiceSets(patch)
    .filter(({ count, copied }) => (copies += count * copied.length) > MAX_VOICE_NODES)
    .map(({ note }) => ({
      nodeId: note.id,
      message: `The voices of ${nodeTitle(note)} take the patch past ${MAX_VOICE_NODES} copied nodes. Lower Voices in its group, or move shared nodes out of it.`,
    }))
}

/** A bypassed node is never a problem, since it does not play. */
export function findProblems(edited: Patch): Problem[] {
  const patch = resolvePatch(edited)
  const nodes = nodesById(patch)
  const ofNodes = problemsOfNodes(patch)
  const broken = new Set(ofNodes.map((problem) => problem.nodeId))
  const wires = patch.wires.filter(({ from, to }) => !broken.has(from.node) && !broken.has(to.node))
  return [
    ...ofNodes,
    ...problemsOfWires(nodes, wires),
    ...problemsOfLoops(nodes, wires),
    ...problemsOfVoices(patch),
  ]
}

/** For anything that leaves the editor: a render or a board must not quietly lack a node. */
export function requireSound(patch: Patch): void {
  const [problem] = findProblems(patch)
  if (problem) throw new UserError(problem.message)
  if (!patch.nodes.some((node) => node.type === 'output')) {
    throw new UserError(
      'The patch has no Output node, so it makes no sound. Add one and wire a source to it.',
    )
  }
}
