import type { Patch, PatchNode } from '../patch/schema.ts'

/** The database's `version_items` view has the same list, so a new type needs a migration too. */
const MODEL_TYPES = ['orders', 'engine-grains', 'partials']

/** The nodes that hold a model of a machine's sound. */
export function modelNodes({ nodes }: Patch): PatchNode[] {
  return nodes.filter(({ type }) => MODEL_TYPES.includes(type))
}
