import { withoutBypassed } from './bypass.ts'
import { withMacrosApplied } from './macros.ts'
import type { Patch } from './schema.ts'

/** Patches are immutable, and the checks, the compiler and the player all ask. */
const resolved = new WeakMap<Patch, Patch>()

/**
 * The patch as it sounds, in plain nodes and wires: bypassed nodes are wired round, and macros are
 * worked into the parameters. Ids and `audio` stay as they are. Anything that reads a patch for its
 * sound starts here.
 */
export function resolvePatch(patch: Patch): Patch {
  const plain = resolved.get(patch) ?? withoutBypassed(withMacrosApplied(patch))
  resolved.set(patch, plain)
  return plain
}
