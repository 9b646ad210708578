import { bytesOf } from '../bytes.ts'
import { crc32, formatCrc } from '../checksum.ts'
import { UserError } from '../errors.ts'
import { nodeType } from '../nodes/catalogue.ts'
import { clamp } from '../quantity.ts'
import { unusedId } from './ids.ts'
import {
  endKey,
  MAX_NODES,
  wireKey,
  type Follow,
  type Knob,
  type Patch,
  type PatchAudio,
  type PatchNode,
  type Wire,
} from './schema.ts'
import { inputKind, refusalOfWire } from './wiring.ts'

export function findNode(patch: Patch, id: string): PatchNode | undefined {
  return patch.nodes.find((node) => node.id === id)
}

export function unusedNodeId(patch: Patch, type: string): string {
  return unusedId(patch.nodes, type)
}

/** A node with every setting at its declared default, apart from those given. */
export function createNode(type: string, id: string, settings: Partial<PatchNode> = {}): PatchNode {
  const { params, options, data } = nodeType(type)
  const node: PatchNode = {
    id,
    type,
    x: 0,
    y: 0,
    ...settings,
    params: {},
    options: {},
    follows: { ...settings.follows },
  }
  for (const [name, param] of Object.entries(params)) {
    node.params[name] = settings.params?.[name] ?? param.initial
    if (param.follows && !settings.follows && settings.params?.[name] === undefined)
      node.follows[name] = param.follows
  }
  for (const [name, option] of Object.entries(options)) {
    node.options[name] = settings.options?.[name] ?? Object.keys(option.choices)[0]
  }
  return data ? { ...node, data: settings.data ?? data.initial } : node
}

export function addNode(patch: Patch, node: PatchNode): Patch {
  if (findNode(patch, node.id)) throw new UserError(`The patch already has a node "${node.id}".`)
  if (patch.nodes.length >= MAX_NODES)
    throw new UserError(`A patch holds at most ${MAX_NODES} nodes.`)
  return { ...patch, nodes: [...patch.nodes, node] }
}

function withoutUnusedAudio(patch: Patch): Patch {
  const used = Object.entries(patch.audio).filter(([key]) =>
    patch.nodes.some((node) => node.audio === key),
  )
  return used.length === Object.keys(patch.audio).length
    ? patch
    : { ...patch, audio: Object.fromEntries(used) }
}

/** A group goes with its last node. */
export function removeNodes(patch: Patch, ids: readonly string[]): Patch {
  const gone = new Set(ids)
  const stays = (knob: Knob): boolean => !gone.has(knob.node)
  const nodes = patch.nodes.filter((node) => !gone.has(node.id))
  const peopled = new Set(nodes.map((node) => node.group))
  return withoutUnusedAudio({
    ...patch,
    nodes,
    groups: patch.groups
      .filter(({ id }) => peopled.has(id))
      .map((group) => ({ ...group, knobs: group.knobs.filter(stays) })),
    macros: patch.macros.map((macro) => ({ ...macro, targets: macro.targets.filter(stays) })),
    comments: patch.comments.filter(({ group }) => group === undefined || peopled.has(group)),
    wires: patch.wires.filter((wire) => !gone.has(wire.from.node) && !gone.has(wire.to.node)),
  })
}

export function updateNode(
  patch: Patch,
  id: string,
  change: (node: PatchNode) => Partial<PatchNode>,
): Patch {
  return {
    ...patch,
    nodes: patch.nodes.map((node) => (node.id === id ? { ...node, ...change(node) } : node)),
  }
}

/** Limits the value to the parameter's range, and sets the parameters linked to it too. */
export function setParam(patch: Patch, id: string, name: string, value: number): Patch {
  const target = findNode(patch, id)
  if (!target) return patch
  const { min, max, label } = nodeType(target.type).params[name]
  if (Number.isNaN(value)) throw new UserError(`${label} must be a number.`)
  const isLinked = (node: PatchNode): boolean =>
    node.type === target.type && node.linked?.includes(name) === true
  const nodes = patch.nodes.map((node) =>
    node === target || (isLinked(target) && isLinked(node))
      ? { ...node, params: { ...node.params, [name]: clamp(value, min, max) } }
      : node,
  )
  return { ...patch, nodes }
}

export function setOption(patch: Patch, id: string, name: string, choice: string): Patch {
  return updateNode(patch, id, (node) => ({ options: { ...node.options, [name]: choice } }))
}

/** Without a follow, the parameter goes back to its fixed value. */
export function setFollow(
  patch: Patch,
  id: string,
  name: string,
  follow: Follow | undefined,
): Patch {
  return updateNode(patch, id, (node) => {
    const others = Object.fromEntries(
      Object.entries(node.follows).filter(([param]) => param !== name),
    )
    return { follows: follow ? { ...others, [name]: follow } : others }
  })
}

/** Gives a node a recording that the patch already holds. */
export function shareAudio(patch: Patch, id: string, key: string): Patch {
  return withoutUnusedAudio(updateNode(patch, id, () => ({ audio: key })))
}

/** Gives a node its recording. The key comes from the content, so the same audio is held once. */
export function setAudio(patch: Patch, id: string, audio: PatchAudio): Patch {
  const key = `${formatCrc(crc32(bytesOf(audio.samples)))}-${audio.samples.length}`
  return shareAudio({ ...patch, audio: { ...patch.audio, [key]: audio } }, id, key)
}

/** Audio wires add up in an input; a wire into a parameter replaces the one that was there. */
export function connect(patch: Patch, wire: Wire): Patch {
  const refusal = refusalOfWire(patch, wire)
  if (refusal) throw new UserError(refusal)
  const adds = inputKind(findNode(patch, wire.to.node), wire.to.port) === 'audio'
  const kept = adds
    ? patch.wires
    : patch.wires.filter((other) => endKey(other.to) !== endKey(wire.to))
  return { ...patch, wires: [...kept, wire] }
}

export function disconnect(patch: Patch, keys: readonly string[]): Patch {
  return { ...patch, wires: patch.wires.filter((wire) => !keys.includes(wireKey(wire))) }
}
