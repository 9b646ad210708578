import { nodeTitle } from '../nodes/catalogue.ts'
import { findNode } from '../patch/edits.ts'
import type { Patch, PatchNode } from '../patch/schema.ts'
import { clamp, firstFew } from '../quantity.ts'
import type { BoardId } from './boards.ts'
import { measureBudget, type Budget } from './budget.ts'
import { LIGHTENERS } from './lighteners.ts'

export interface Fitted {
  patch: Patch
  /** One for each thing that a node has given up. */
  changes: string[]
}

function lightenLargest(
  patch: Patch,
  { over: [resource], total, limits, nodes }: Budget,
): Patch | undefined {
  const excess = total[resource] - limits[resource]
  for (const cost of nodes.toSorted((a, b) => b[resource] - a[resource])) {
    const node = findNode(patch, cost.id) as PatchNode
    // Small steps spread the loss over the nodes, and give up no more than is needed.
    const share = clamp(1 - excess / cost[resource], 0.75, 0.98)
    for (const { type, saves, lighten } of LIGHTENERS) {
      const lighter =
        type === node.type && saves.includes(resource) ? lighten(patch, node, share) : undefined
      if (lighter) return lighter
    }
  }
  return undefined
}

function describeChanges(before: Patch, after: Patch): string[] {
  return before.nodes.flatMap((node) =>
    LIGHTENERS.filter(({ type }) => type === node.type).flatMap(({ describe }) => {
      const [from, to] = [
        describe(before, node),
        describe(after, findNode(after, node.id) as PatchNode),
      ]
      return from === to ? [] : [`${nodeTitle(node)} goes from ${from} to ${to}`]
    }),
  )
}

/** Lightens the costliest nodes until the patch fits the board. Nothing where that cannot be done. */
export function fitToBoard(
  metered: WebAssembly.Module,
  original: Patch,
  board: BoardId,
): Fitted | undefined {
  for (let patch: Patch | undefined = original; patch;) {
    const budget = measureBudget(metered, patch, board)
    if (budget.over.length === 0) return { patch, changes: describeChanges(original, patch) }
    patch = lightenLargest(patch, budget)
  }
  return undefined
}

export function listChanges({ changes }: Fitted): string {
  return `${firstFew(changes, 4, '; ')}.`
}
