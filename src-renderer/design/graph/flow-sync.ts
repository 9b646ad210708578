import type { Dimensions, Edge, Node, VueFlowStore } from '@vue-flow/core'
import { computed, nextTick, onActivated, watch } from 'vue'
import { usePlayer } from '../../audio/player.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import { flowEdges, flowNodes, stabiliser } from './flow-model.ts'
import { reveal } from './graph-keys.ts'

/** The tools lie along the bottom. */
const FIT_PADDING = { x: '32px', top: '24px', bottom: '56px' } as const
/** Inside a group, a wire that leaves it ends in a name beside its socket. */
const GROUP_PADDING = { ...FIT_PADDING, x: '96px', top: '44px' } as const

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
  let fitted = ''
  let windowWidth = window.innerWidth
  const viewportText = (): string => JSON.stringify(flow.viewport.value)

  function readSelection(): void {
    const [items, wires] = [idsOf(flow.getSelectedNodes.value), idsOf(flow.getSelectedEdges.value)]
    if (!areSame(items, editor.selectedIds) || !areSame(wires, view.selectedWireKeys))
      view.select(items, wires)
  }

  /** A new view is fitted once its nodes have been measured in a visible pane. */
  async function fitIfNeeded(): Promise<void> {
    await nextTick()
    if (!needsFit) return
    const isMeasured =
      flow.vueFlowRef.value?.offsetHeight === flow.dimensions.value.height &&
      flow.getNodes.value.every(({ dimensions }) => dimensions.width > 0)
    const padding = view.group ? GROUP_PADDING : FIT_PADDING
    if (!isMeasured) return
    needsFit = !(await flow.fitView({ padding, maxZoom: 1.1 }))
    fitted = viewportText()
  }

  /** When the window is resized, a fitted view is fitted again, and any other keeps its centre. */
  function followWindow(now: Dimensions, before: Dimensions): void {
    if (window.innerWidth === windowWidth) return
    windowWidth = window.innerWidth
    if (viewportText() === fitted) view.fitRequests++
    else flow.panBy({ x: (now.width - before.width) / 2, y: (now.height - before.height) / 2 })
  }

  /** A new node may land outside the view. */
  function revealChosen(): void {
    const [box] = view.selectedBoxes
    if (!needsFit && view.selectedBoxes.length === 1 && !flow.findNode(box.id)?.dragging)
      reveal(flow, box)
  }

  /** A panel or a notice that opens may cover the chosen node. One that was out of view stays so. */
  function uncoverChosen(height: number, heightBefore: number): void {
    const box = view.selectedBoxes.at(0)
    if (!box || height >= heightBefore) return
    const { x, y, zoom } = flow.viewport.value
    const [left, top] = [x + box.x * zoom, y + box.y * zoom]
    const isAcross = left + box.width * zoom > 0 && left < flow.dimensions.value.width
    if (isAcross && top + box.height * zoom > 0 && top < heightBefore) revealChosen()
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
  watch(
    [() => editor.opened, () => view.groupId, () => view.fitRequests, () => view.showsVoices],
    () => {
      needsFit = true
      // Positions reach Vue Flow's bounds only after it has drawn them.
      requestAnimationFrame(() => void fitIfNeeded())
    },
  )
  watch(() => flow.getNodes.value.map(({ dimensions }) => dimensions.width).join(), fitIfNeeded, {
    flush: 'post',
  })
  watch(() => flow.dimensions.value.height, fitIfNeeded)
  watch(() => view.boxes.length, revealChosen, { flush: 'post' })
  watch(() => flow.dimensions.value.height, uncoverChosen, { flush: 'post' })
  watch(() => ({ ...flow.dimensions.value }), followWindow)
  onActivated(() => requestAnimationFrame(() => void fitIfNeeded()))
}
