import { findNodeType, nodeTitle } from '../../../src-core/nodes/catalogue.ts'
import { titleInPatch } from '../../../src-core/patch/items.ts'
import { endKey, type Patch, type WireEnd } from '../../../src-core/patch/schema.ts'
import { entersDelay, mismatchOfWire, nodesById } from '../../../src-core/patch/wiring.ts'

/** The source of a parameter that neither follows a signal nor has a wire. */
export const FIXED = ''

export interface WireSource {
  key: string
  label: string
  from: WireEnd
}

/** Every output of the right kind for an input, so that it can be wired without a pointer. */
export function sourcesFor(patch: Patch, to: WireEnd): WireSource[] {
  const nodes = nodesById(patch)
  const home = nodes.get(to.node)?.group
  return patch.nodes.flatMap((node) => {
    const outputs = Object.entries(findNodeType(node.type)?.outputs ?? {})
    const title = node.group === home ? nodeTitle(node) : titleInPatch(patch, node)
    return outputs
      .map(([port, { label }]) => ({
        from: { node: node.id, port },
        label: outputs.length > 1 ? `${title}: ${label}` : title,
      }))
      .filter(({ from }) => !mismatchOfWire(nodes, { from, to }))
      .filter(({ from }) => from.node !== to.node || entersDelay(nodes, { from, to }))
      .map((source) => ({ ...source, key: endKey(source.from) }))
  })
}
