import { setBypassed } from './bypass.ts'
import type { Patch } from './schema.ts'

/** A render starts from reset, where a welcome melody would play. A vehicle at a steady speed is long past it. */
export function withoutPassingChimes(patch: Patch): Patch {
  const passing = patch.nodes
    .filter(({ type, options }) => type === 'sequence' && options.repeat !== 'loop')
    .map(({ id }) => id)
  return passing.length > 0 ? setBypassed(patch, passing, true) : patch
}
