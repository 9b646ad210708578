import { findNodeType, nodeTitle } from '../nodes/catalogue.ts'
import { declared, type PortKind } from '../nodes/declaration.ts'
import { endKey, type Patch, type PatchNode, type Wire, type WireEnd } from './schema.ts'
import { inputKind, outputKind } from './wiring.ts'

export type Side = keyof Wire

export interface Socket {
  end: WireEnd
  label: string
  kind: PortKind
}

/** Wires arrive at `to` and leave from `from`. */
export type Sockets = Record<Side, Socket[]>

export const SIDES = ['to', 'from'] as const

export function otherSide(side: Side): Side {
  return side === 'to' ? 'from' : 'to'
}

function socketOf(node: PatchNode, side: Side, port: string): Socket {
  const type = findNodeType(node.type)
  const ports = type && (side === 'from' ? type.outputs : { ...type.inputs, ...type.params })
  return {
    end: { node: node.id, port },
    label: declared<{ label: string }>(ports ?? {}, port)?.label ?? port,
    kind: (side === 'from' ? outputKind : inputKind)(node, port) ?? 'control',
  }
}

/** Everything on one side that can take a wire, parameters without a socket included. */
export function portsOf(node: PatchNode, side: Side): Socket[] {
  const { inputs = {}, params = {}, outputs = {} } = findNodeType(node.type) ?? {}
  return Object.keys(side === 'from' ? outputs : { ...inputs, ...params }).map((port) =>
    socketOf(node, side, port),
  )
}

export function wiresByNode({ wires }: Patch): Record<Side, Map<string, Wire[]>> {
  return {
    to: Map.groupBy(wires, ({ to }) => to.node),
    from: Map.groupBy(wires, ({ from }) => from.node),
  }
}

type WireIndex = ReturnType<typeof wiresByNode>

/** Every wired port has a socket, even one that the node lacks, so that no wire is hidden. */
export function socketsOfNode(node: PatchNode, index: WireIndex): Sockets {
  const params = findNodeType(node.type)?.params ?? {}
  const [to, from] = SIDES.map((side) => {
    const wired = (index[side].get(node.id) ?? []).map((wire) => wire[side].port)
    const shown = portsOf(node, side)
      .map(({ end }) => end.port)
      .filter((port) => {
        const param = side === 'to' && declared(params, port)
        return !param || param.socket !== undefined || wired.includes(port)
      })
    return [...new Set([...shown, ...wired])].map((port) => socketOf(node, side, port))
  })
  return { to, from }
}

/** The ports whose wires leave the group, and the loose ends of its chains. */
export function socketsOfGroup(members: readonly PatchNode[], index: WireIndex): Sockets {
  const inside = new Set(members.map(({ id }) => id))
  const [to, from] = SIDES.map((side) =>
    members.flatMap((node) => {
      const wires = index[side].get(node.id) ?? []
      const crossing = wires
        .filter((wire) => !inside.has(wire[otherSide(side)].node))
        .map((wire) => endKey(wire[side]))
      const sockets = socketsOfNode(node, index)[side]
      const isLoose = ({ kind, end }: Socket, at: number): boolean =>
        side === 'from'
          ? wires.every((wire) => !inside.has(wire.to.node))
          : at === 0 &&
            findNodeType(node.type)?.group !== 'Sources' &&
            !wires.some((wire) =>
              kind === 'audio' ? inputKind(node, wire.to.port) === kind : wire.to.port === end.port,
            )
      return sockets
        .filter((socket, at) => crossing.includes(endKey(socket.end)) || isLoose(socket, at))
        .map((socket) => ({
          ...socket,
          label: sockets.length > 1 ? `${nodeTitle(node)}: ${socket.label}` : nodeTitle(node),
        }))
    }),
  )
  return { to, from }
}
