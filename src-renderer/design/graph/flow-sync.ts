import type { Edge, Node, VueFlowStore } from '@vue-flow/core'
import { computed, nextTick, onActivated, watch } from 'vue'
import { usePlayer } from '../../audio/player.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import { flowEdges, flowNodes, stabiliser } from './flow-model.ts'

const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id)

function areSame(a: readonly string[], b: readonly string[]): boolean {
  const inFirst = new Set(a)
  return a.length === b.length && b.every((id) => inFirst.has(id))
}

function mark(items: readonly { id: string; selected?: boolean }[], ids: readonly string[]): void {
  const selected = new Set(ids)
  for (const item of items) item.selected = selected.has(item.id)
}

/** Keeps Vue Flow showing the patch, and the two selections the same. */
export function useFlowSync(flow: VueFlowStore): void {
  const [editor, view, player] = [usePatch(), useView(), usePlayer()]
  const [stableNodes, stableEdges] = [stabiliser<Node>(), stabiliser<Edge>()]
  const nodes = computed(() =>
    stableNodes(flowNodes(editor.patch, player.program.problems, view.groupId)),
  )
  const edges = computed(() => stableEdges(flowEdges(editor.patch, view.groupId)))
  let needsFit = true

  function readSelection(): void {
    const [items, wires] = [idsOf(flow.getSelectedNodes.value), idsOf(flow.getSelectedEdges.value)]
    if (!areSame(items, editor.selectedIds) || !areSame(wires, view.selectedWireKeys))
      view.select(items, wires)
  }

  /** A new view is fitted once its nodes have been measured in a visible pane. */
  async function fitIfNeeded(): Promise<void> {
    await nextTick()
    const isMeasured = flow.getNodes.value.every(({ dimensions }) => dimensions.width > 0)
    if (needsFit && isMeasured && flow.vueFlowRef.value?.isConnected)
      needsFit = !(await flow.fitView({ padding: 0.14, maxZoom: 1.1 }))
  }

  watch(
    [nodes, edges, () => editor.selectedIds, () => view.selectedWireKeys],
    (_, [nodesBefore, edgesBefore]) => {
      if (nodes.value !== nodesBefore) flow.setNodes(nodes.value)
      if (edges.value !== edgesBefore) flow.setEdges(edges.value)
      mark(flow.nodes.value, editor.selectedIds)
      mark(flow.edges.value, view.selectedWireKeys)
      readSelection()
    },
    { immediate: true },
  )
  watch(
    () => idsOf([...flow.getSelectedNodes.value, ...flow.getSelectedEdges.value]).join(),
    readSelection,
  )
  watch([() => editor.opened, () => view.groupId, () => view.fitRequests], () => {
    needsFit = true
    // Positions reach Vue Flow's bounds only after it has drawn them.
    requestAnimationFrame(() => void fitIfNeeded())
  })
  watch(() => flow.getNodes.value.map(({ dimensions }) => dimensions.width).join(), fitIfNeeded, {
    flush: 'post',
  })
  onActivated(() => requestAnimationFrame(() => void fitIfNeeded()))
}
