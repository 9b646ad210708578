import type { GraphEdge, NodeDragEvent, VueFlowStore } from '@vue-flow/core'
import { shallowRef, watch } from 'vue'
import { findNode } from '../../../src-core/patch/edits.ts'
import {
  encloses,
  isComment,
  moveItems,
  NODE_WIDTH,
  shifted,
  type Box,
} from '../../../src-core/patch/items.ts'
import type { Place } from '../../../src-core/patch/placement.ts'
import type { PatchNode, Wire } from '../../../src-core/patch/schema.ts'
import { portsForSplice, spliceIntoWire } from '../../../src-core/patch/splice.ts'
import { useNotices } from '../../shell/notices.ts'
import { useAdding } from '../adding.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import { pointerOf } from './popups.ts'
import { wiresUnder } from './wire-hits.ts'

/** Where a new node is held. */
export const GRAB_OFFSET = { x: NODE_WIDTH / 2, y: 30 }
const DROP_REACH_PX = 24

/** Moving items, and dropping a node on a wire, from the graph or from the palette. */
export function useNodeDragging(
  flow: VueFlowStore,
): Record<'dragOver' | 'dragLeave' | 'drop', (event: DragEvent) => unknown> {
  const [editor, view, adding] = [usePatch(), useView(), useAdding()]
  const target = shallowRef<GraphEdge<Wire>>()
  /** What the dragged comments frame, and where the drag began. */
  let carried: { boxes: Box[]; from: Place } | undefined

  function aim(node: PatchNode | undefined, box: Omit<Box, 'id'>): void {
    const isFree = node && !editor.patch.wires.some(({ from }) => from.node === node.id)
    target.value = isFree
      ? wiresUnder(flow.edges.value, box).find(({ data }) =>
          portsForSplice(editor.patch, node, data as Wire),
        )
      : undefined
  }

  function carriedPlaces({ x, y }: Place): Map<string, Place> {
    return carried
      ? shifted(carried.boxes, { x: x - carried.from.x, y: y - carried.from.y })
      : new Map()
  }

  flow.onNodeDragStart(({ node, nodes }: NodeDragEvent) => {
    const dragged = new Set(nodes.map(({ id }) => id))
    const frames = view.boxes.filter(({ id }) => dragged.has(id) && isComment(id))
    const boxes = view.boxes.filter(
      (box) => !dragged.has(box.id) && frames.some((frame) => encloses(frame, box)),
    )
    carried = { boxes, from: { ...node.position } }
  })

  flow.onNodeDrag(({ node, nodes }: NodeDragEvent) => {
    for (const [id, position] of carriedPlaces(node.position)) flow.updateNode(id, { position })
    if (nodes.length === 1)
      aim(findNode(editor.patch, node.id), { ...node.position, ...node.dimensions })
  })

  flow.onNodeDragStop(({ node, nodes }: NodeDragEvent) => {
    const places = new Map([
      ...carriedPlaces(node.position),
      ...nodes.map(({ id, position }) => [id, position] as const),
    ])
    const wire = target.value?.data
    target.value = undefined
    editor.edit((patch) => {
      const moved = moveItems(patch, places)
      try {
        return wire ? spliceIntoWire(moved, node.id, wire) : moved
      } catch (error) {
        useNotices().fail(error)
        return moved
      }
    })
  })

  function dragOver(event: DragEvent): void {
    if (!adding.dragged) return
    event.preventDefault()
    const { x, y } = flow.screenToFlowCoordinate(pointerOf(event))
    const reach = DROP_REACH_PX / flow.viewport.value.zoom
    aim(adding.nodeOf(adding.dragged, { x, y }), {
      x: x - reach,
      y: y - reach,
      width: 2 * reach,
      height: 2 * reach,
    })
  }

  async function drop(event: DragEvent): Promise<void> {
    dragOver(event)
    const [choice, wire] = [adding.dragged, target.value?.data]
    const { x, y } = flow.screenToFlowCoordinate(pointerOf(event))
    target.value = undefined
    if (choice)
      await adding.add(choice, { place: { x: x - GRAB_OFFSET.x, y: y - GRAB_OFFSET.y }, wire })
  }

  watch(target, (edge, before) => {
    if (before) before.animated = false
    if (edge) edge.animated = true
  })

  return { dragOver, drop, dragLeave: () => (target.value = undefined) }
}
