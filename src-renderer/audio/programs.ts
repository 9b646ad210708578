import { compileLive, type LiveProgram } from '../../src-core/patch/compile.ts'
import type { Patch } from '../../src-core/patch/schema.ts'

/** The two sides of a comparison, and what is heard of one. An image holds all its patch's audio. */
const KEPT = 3

const recent = new Map<Patch, LiveProgram>()

/** Compiles a patch once, however many ask. */
export function programOf(patch: Patch): LiveProgram {
  const program = recent.get(patch) ?? compileLive(patch)
  recent.delete(patch)
  recent.set(patch, program)
  const [oldest] = recent.keys()
  if (recent.size > KEPT) recent.delete(oldest)
  return program
}
