import { findNodeType, nodeTitle } from '../../../src-core/nodes/catalogue.ts'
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
  return patch.nodes.flatMap((node) => {
    const outputs = Object.entries(findNodeType(node.type)?.outputs ?? {})
    return outputs
      .map(([port, { label }]) => ({
        from: { node: node.id, port },
        label: outputs.length > 1 ? `${nodeTitle(node)}: ${label}` : nodeTitle(node),
      }))
      .filter(({ from }) => !mismatchOfWire(nodes, { from, to }))
      .filter(({ from }) => from.node !== to.node || entersDelay(nodes, { from, to }))
      .map((source) => ({ ...source, key: endKey(source.from) }))
  })
}
