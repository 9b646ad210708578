import { UserError } from '../errors.ts'
import { findNodeType, nodeTitle } from '../nodes/catalogue.ts'
import { kindsFit, STEREO_OUT, type PortKind } from '../nodes/declaration.ts'
import { connect, disconnect, findNode } from './edits.ts'
import {
  boxesInView,
  isComment,
  itemOfNode,
  moveItems,
  NODE_WIDTH,
  shifted,
  type Box,
} from './items.ts'
import { WIRE_ROOM } from './placement.ts'
import { endKey, wireKey, type Patch, type PatchNode, type Wire, type WireEnd } from './schema.ts'
import { portsOf, type Side, type Socket } from './sockets.ts'
import { inputKind, outputKind, reachedFrom } from './wiring.ts'

/** A wire that is held at one end. */
export interface LooseWire {
  side: Side
  end: WireEnd
}

export function kindOfEnd(patch: Patch, { side, end }: LooseWire): PortKind | undefined {
  return (side === 'from' ? outputKind : inputKind)(findNode(patch, end.node), end.port)
}

export function joined({ side, end }: LooseWire, other: WireEnd): Wire {
  return side === 'from' ? { from: end, to: other } : { from: other, to: end }
}

/** The ports that can take a wire of this kind, likeliest first: its very kind, on a socket. */
export function fittingPorts(node: PatchNode, side: Side, kind: PortKind): Socket[] {
  const params = findNodeType(node.type)?.params ?? {}
  const rank = (port: Socket): number =>
    Number(port.kind !== kind) +
    2 * Number(side === 'to' && params[port.end.port]?.socket === undefined)
  return portsOf(node, side)
    .filter((port) => kindsFit(port.kind, kind))
    .sort((a, b) => rank(a) - rank(b))
}

/** The input and output by which a node would sit in a wire. The output must be free, and the input too. */
export function portsForSplice(patch: Patch, node: PatchNode, wire: Wire): Wire | undefined {
  if (wire.from.node === node.id || wire.to.node === node.id) return undefined
  const sent = kindOfEnd(patch, { side: 'from', end: wire.from })
  const taken = kindOfEnd(patch, { side: 'to', end: wire.to })
  const to = sent && fittingPorts(node, 'to', sent).at(0)?.end
  const from = taken && fittingPorts(node, 'from', taken).at(0)?.end
  if (!to || !from) return undefined
  const isTaken = patch.wires.some(
    (other) => other.from.node === node.id || endKey(other.to) === endKey(to),
  )
  return isTaken ? undefined : { from, to }
}

/** Moves what comes after a node to the right, or what comes before it to the left, if it lacks room. */
function withRoom(patch: Patch, node: PatchNode, towards: keyof Wire): Patch {
  const reached = reachedFrom(patch.wires, [node.id], towards)
  const items = new Set(
    patch.nodes
      .filter(({ id }) => id !== node.id && reached.has(id))
      .map((other) => itemOfNode(patch, other, node.group)),
  )
  const isAfter = towards === 'to'
  const overlap = ({ x, width }: Box): number =>
    isAfter ? node.x + NODE_WIDTH - x : x + width - node.x
  const boxes = boxesInView(patch, node.group).filter(
    (box) => !isComment(box.id) && items.has(box.id) && overlap(box) < NODE_WIDTH + box.width,
  )
  const lack = WIRE_ROOM + Math.max(...boxes.map(overlap))
  return lack > 0 ? moveItems(patch, shifted(boxes, { x: isAfter ? lack : -lack, y: 0 })) : patch
}

/** A node with only a left and a right sends both: each to its own side, where the input has sides. */
function onwardWires(patch: Patch, from: WireEnd, to: WireEnd): Wire[] {
  if (from.port !== 'left') return [{ from, to }]
  const target = findNode(patch, to.node)
  return Object.keys(STEREO_OUT).map((port) => ({
    from: { ...from, port },
    to: to.port === 'in' && inputKind(target, port) ? { ...to, port } : to,
  }))
}

/** Sends a wire through a node that is already in the patch. */
export function spliceIntoWire(patch: Patch, id: string, wire: Wire): Patch {
  const node = findNode(patch, id)
  if (!node) return patch
  const ports = portsForSplice(patch, node, wire)
  if (!ports) {
    throw new UserError(
      `${nodeTitle(node)} has no free input and output for this wire. Choose a node that takes and sends its kind of signal.`,
    )
  }
  const fed = connect(disconnect(patch, [wireKey(wire)]), { from: wire.from, to: ports.to })
  const spliced = onwardWires(patch, ports.from, wire.to).reduce(connect, fed)
  return withRoom(withRoom(spliced, node, 'to'), node, 'from')
}
