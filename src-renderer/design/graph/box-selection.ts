import type { VueFlowStore } from '@vue-flow/core'
import { boundsOf, encloses, isComment } from '../../../src-core/patch/items.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import { pointerOf } from './popups.ts'

/**
 * A box takes the nodes that it touches, the comments that it encloses, and no wires. With Shift it
 * adds to the selection.
 */
export function useBoxSelection(flow: VueFlowStore): void {
  const [editor, view] = [usePatch(), useView()]
  let start: { event: MouseEvent; kept: readonly string[] } | undefined

  flow.onSelectionStart(
    (event) => void (start = { event, kept: event.shiftKey ? editor.selectedIds : [] }),
  )
  flow.onSelectionEnd((event) => {
    if (!start) return
    const box = boundsOf(
      [start.event, event].map((corner) => ({
        ...flow.screenToFlowCoordinate(pointerOf(corner)),
        width: 0,
        height: 0,
      })),
    )
    const taken = view.boxes.filter((item) =>
      isComment(item.id) ? encloses(box, item) : flow.findNode(item.id)?.selected,
    )
    // Vue Flow would lay a sheet over the selection, and so over its sockets.
    flow.nodesSelectionActive.value = false
    const items = [...new Set([...start.kept, ...taken.map(({ id }) => id)])]
    for (const node of flow.nodes.value) node.selected = items.includes(node.id)
    for (const edge of flow.edges.value) edge.selected = false
    view.select(items)
  })
}
