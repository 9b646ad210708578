import { nodeType } from '../nodes/catalogue.ts'
import type { NodeDeclaration } from '../nodes/declaration.ts'

export interface Outlet {
  operation: Operation
  output: number
}

/** Operations that share a constant share its slot, so one message changes every voice. */
export type ParamSource = { constant: number } | { signalSlot: number } | Outlet

export interface VoicePlace {
  pool: Operation
  index: number
  /** It rests while the voice is silent, and starts afresh with each note. */
  sleeps: boolean
}

/** One call to a node's kernel. Follows and meeting wires have become operations of their own. */
export interface Operation {
  /** A node's id, or for an added operation the node and port that it serves. */
  id: string
  /** The node that it costs time for. */
  nodeId: string
  type: NodeDeclaration
  inputs: (Outlet | undefined)[]
  /** A bit for each input that closes a loop, and so is read before it is written. */
  lateInputs: number
  params: ParamSource[]
  options: number[]
  table: ArrayLike<number>
  audioKey?: string
  voice?: VoicePlace
}

export function addedOperation(
  type: string,
  id: string,
  nodeId: string,
  parts: Partial<Operation>,
): Outlet {
  const blank = { inputs: [], lateInputs: 0, params: [], options: [], table: [] }
  return { operation: { id, nodeId, type: nodeType(type), ...blank, ...parts }, output: 0 }
}

export function outletOf(operation: Operation, port: string): Outlet {
  return { operation, output: Object.keys(operation.type.outputs).indexOf(port) }
}
