import type { Patch, PatchNode } from '../patch/schema.ts'

/** The catalogue's migration has the same list. */
const MODEL_TYPES = ['orders', 'engine-grains', 'partials']

/** The nodes that hold a model of a machine's sound. */
export function modelNodes({ nodes }: Patch): PatchNode[] {
  return nodes.filter(({ type }) => MODEL_TYPES.includes(type))
}
