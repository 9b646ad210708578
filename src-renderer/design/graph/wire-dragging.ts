import type { VueFlowStore } from '@vue-flow/core'
import { computed, shallowRef, type Ref } from 'vue'
import { UserError } from '../../../src-core/errors.ts'
import { nodeTitle } from '../../../src-core/nodes/catalogue.ts'
import { connect, disconnect } from '../../../src-core/patch/edits.ts'
import { isComment, nodesOfItems } from '../../../src-core/patch/items.ts'
import type { Place } from '../../../src-core/patch/placement.ts'
import { wireKey, type Patch, type Wire, type WireEnd } from '../../../src-core/patch/schema.ts'
import { otherSide } from '../../../src-core/patch/sockets.ts'
import { fittingPorts, joined, kindOfEnd, type LooseWire } from '../../../src-core/patch/splice.ts'
import { useNotices } from '../../shell/notices.ts'
import { usePatch } from '../patch.ts'
import { endOfHandle } from './flow-model.ts'
import { pointerOf, popup } from './popups.ts'

/** A shorter drag is a click. */
const SHORTEST_DRAG_PX = 12
/** From a node's top to its first socket. */
const SOCKET_OFFSET_Y = 44

/** Drawing a wire, and moving the end of one. Returns a class that names the wire in hand. */
export function useWireDragging(flow: VueFlowStore): Readonly<Ref<string | undefined>> {
  const editor = usePatch()
  const held = shallowRef<{ loose: LooseWire; start: Place }>()
  let moved: Wire | undefined
  let landed: Wire | undefined

  /** A refusal leaves the old wire where it was. */
  function plug(wire: Wire, replaced: Wire | undefined): void {
    if (replaced && wireKey(replaced) === wireKey(wire)) return
    editor.edit((patch: Patch) =>
      connect(replaced ? disconnect(patch, [wireKey(replaced)]) : patch, wire),
    )
  }

  /** Most parameters have no socket, so a wire that is dropped on a node asks where to go. */
  function dropOnItem(loose: LooseWire, item: string, at: Place, replaced: Wire | undefined): void {
    const [kind, side] = [kindOfEnd(editor.patch, loose) ?? 'control', otherSide(loose.side)]
    const nodes = nodesOfItems(editor.patch, [item])
    const ports = nodes.flatMap((node) =>
      fittingPorts(node, side, kind).map(({ end, label }) => ({
        label: nodes.length > 1 ? `${nodeTitle(node)}: ${label}` : label,
        run: () => plug(joined(loose, end), replaced),
      })),
    )
    if (ports.length === 0) {
      const title = nodes.length === 1 ? nodeTitle(nodes[0]) : 'The group'
      throw new UserError(
        `${title} has no ${side === 'to' ? 'input' : 'output'} for ${kind === 'audio' ? 'audio' : `a ${kind} value`}. Drop the wire on empty space to see the nodes that do.`,
      )
    }
    if (ports.length === 1) ports[0].run()
    else
      popup.value = {
        kind: 'menu',
        at,
        label: side === 'to' ? 'Wire into' : 'Wire from',
        sections: [ports],
      }
  }

  function release(loose: LooseWire, at: Place, replaced: Wire | undefined): void {
    const under = document.elementFromPoint(at.x, at.y)
    if (!under || !flow.vueFlowRef.value?.contains(under)) return
    const item = under.closest<HTMLElement>('.vue-flow__node')?.dataset.id
    if (item === loose.end.node) return
    if (under.matches('.vue-flow__handle')) {
      throw new UserError(
        `A wire runs from an output to an input, and these are both ${loose.side === 'to' ? 'inputs' : 'outputs'}.`,
      )
    }
    if (item && !isComment(item)) return dropOnItem(loose, item, at, replaced)
    if (replaced) return editor.edit((patch) => disconnect(patch, [wireKey(replaced)]))
    const { x, y } = flow.screenToFlowCoordinate(at)
    popup.value = { kind: 'search', at, landing: { place: { x, y: y - SOCKET_OFFSET_Y }, loose } }
  }

  function land(connection: {
    source: string
    sourceHandle?: string | null
    target: string
    targetHandle?: string | null
  }): void {
    landed = {
      from: endOfHandle(connection.source, connection.sourceHandle),
      to: endOfHandle(connection.target, connection.targetHandle),
    }
  }

  flow.onEdgeUpdateStart(({ edge }) => void (moved = edge.data as Wire))
  flow.onConnectStart(({ event, nodeId = '', handleId, handleType }) => {
    const end: WireEnd = endOfHandle(nodeId, handleId)
    const start = event instanceof MouseEvent ? pointerOf(event) : { x: 0, y: 0 }
    held.value = { loose: { side: handleType === 'target' ? 'to' : 'from', end }, start }
  })
  flow.onConnect(land)
  flow.onEdgeUpdate(({ connection }) => land(connection))
  flow.onConnectEnd((event) => {
    const [drag, wire, replaced] = [held.value, landed, moved]
    held.value = landed = moved = undefined
    try {
      if (wire) return plug(wire, replaced)
      if (!drag || !(event instanceof MouseEvent)) return
      const at = pointerOf(event)
      if (Math.hypot(at.x - drag.start.x, at.y - drag.start.y) >= SHORTEST_DRAG_PX)
        release(drag.loose, at, replaced)
    } catch (error) {
      useNotices().fail(error)
    }
  })

  return computed(
    () =>
      held.value &&
      `holding-${kindOfEnd(editor.patch, held.value.loose)} holding-${held.value.loose.side}`,
  )
}
