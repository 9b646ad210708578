import { computed, type ComputedRef } from 'vue'
import { orderMapSchema, type OrderMap } from '../../src-core/models/order-map.ts'
import declaration from '../../src-core/nodes/orders.ts'
import { updateNode } from '../../src-core/patch/edits.ts'
import type { PatchNode } from '../../src-core/patch/schema.ts'
import { usePatch } from '../design/patch.ts'

/** An order node's map, and the way to change it with undo. */
export function useOrderMap(node: () => PatchNode): {
  map: ComputedRef<OrderMap>
  change(map: OrderMap, gesture?: string): void
} {
  const editor = usePatch()
  const data = computed(() => node().data)
  return {
    map: computed(
      () => orderMapSchema.safeParse(data.value).data ?? (declaration.data?.initial as OrderMap),
    ),
    change: (map, gesture) =>
      editor.edit((patch) => updateNode(patch, node().id, () => ({ data: map })), gesture),
  }
}
