import { z } from 'zod'
import { BASE_ORDER_RANGE, MAX_CYLINDERS } from './limits.ts'

/** A piston engine, or any machine whose lowest tone is `baseOrder` times its shaft's speed. */
export const engineKindSchema = z.union([
  z.strictObject({ cylinders: z.int().min(1).max(MAX_CYLINDERS), strokes: z.literal([2, 4]) }),
  z.strictObject({ baseOrder: z.number().min(BASE_ORDER_RANGE[0]).max(BASE_ORDER_RANGE[1]) }),
])

export type EngineKind = z.infer<typeof engineKindSchema>

/** The stretch after which the sound repeats. Its harmonics are the machine's orders. */
export interface Cycle {
  turns: number
  firings: number
}

export function cycleOf(kind: EngineKind): Cycle {
  return 'baseOrder' in kind
    ? { turns: 1 / kind.baseOrder, firings: 1 }
    : { turns: kind.strokes / 2, firings: kind.cylinders }
}

export function firingOrder(kind: EngineKind): number {
  return 'baseOrder' in kind ? kind.baseOrder : (2 * kind.cylinders) / kind.strokes
}

export function describeKind(kind: EngineKind): string {
  return 'baseOrder' in kind
    ? `base order ${kind.baseOrder}`
    : `${kind.cylinders}-cylinder ${kind.strokes === 2 ? 'two' : 'four'}-stroke`
}
