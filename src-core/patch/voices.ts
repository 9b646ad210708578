import { findNodeType } from '../nodes/catalogue.ts'
import { findNode, setParam } from './edits.ts'
import type { Patch, PatchNode } from './schema.ts'

export interface Voice {
  node: PatchNode
  /** The filter that the voice is wired straight into. */
  filter?: PatchNode
}

export function granularVoices(patch: Patch): Voice[] {
  return patch.nodes
    .filter(({ type }) => type === 'granular')
    .map((node) => ({
      node,
      filter: patch.wires
        .filter(({ from }) => from.node === node.id)
        .map(({ to }) => findNode(patch, to.node))
        .find((next) => next && /filter/i.test(findNodeType(next.type)?.label ?? '')),
    }))
}

/** On linking, every node of the type takes the first one's value. */
export function setLinked(patch: Patch, type: string, param: string, isLinked: boolean): Patch {
  const nodes = patch.nodes.map((node) => {
    if (node.type !== type) return node
    const linked = (node.linked ?? [])
      .filter((name) => name !== param)
      .concat(isLinked ? [param] : [])
    return { ...node, linked: linked.length > 0 ? linked : undefined }
  })
  const first = nodes.find((node) => node.type === type)
  const value = first?.params[param] ?? findNodeType(type)?.params[param].initial
  return first && value !== undefined
    ? setParam({ ...patch, nodes }, first.id, param, value)
    : patch
}
