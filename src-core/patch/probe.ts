import type { Program } from './compile.ts'
import { endKey, type Patch, type WireEnd } from './schema.ts'
import { passedInputs } from './bypass.ts'
import { findNode } from './edits.ts'

/** Where the engine has an output: a slot for a control, and an operation's output for audio. */
export type ProbePoint = { slot: number } | { operation: number; output: number }

/** The output that really feeds a wire, past any bypassed nodes. Nothing if the wire is dead. */
export function probedEnd(patch: Patch, start: WireEnd): WireEnd | undefined {
  const ends = new Map([[endKey(start), start]])
  for (const end of ends.values()) {
    const node = findNode(patch, end.node)
    if (!node?.bypassed) return node && end
    const passed = passedInputs(node, end.port)
    for (const { from, to } of patch.wires)
      if (to.node === node.id && passed.includes(to.port)) ends.set(endKey(from), from)
  }
  return undefined
}

export function probePoint({ steps }: Program, { node, port }: WireEnd): ProbePoint | undefined {
  const operation = steps.findIndex((step) => step.operation.id === node)
  if (operation < 0) return undefined
  const { outputs } = steps[operation].operation.type
  const output = Object.keys(outputs).indexOf(port)
  if (output < 0) return undefined
  return outputs[port].kind === 'audio'
    ? { operation, output }
    : { slot: steps[operation].outputs[output] }
}
