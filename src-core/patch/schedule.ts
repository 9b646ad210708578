import { SIGNAL_SLOTS } from '../vehicle/signals.ts'
import type { Operation, Outlet, ParamSource } from './operation.ts'

/** An operation with its place in the engine's memory. */
export interface Step {
  operation: Operation
  inputBuffers: number[]
  /** A buffer for each audio output, a slot for each other. */
  outputs: number[]
  paramSlots: number[]
}

export interface Schedule {
  steps: Step[]
  bufferCount: number
  /** The starting value of each slot after the signals'. */
  values: number[]
}

const SILENT_BUFFER = 0

function isLate(operation: Operation, input: number): boolean {
  return ((operation.lateInputs >> input) & 1) === 1
}

function lateSources(operation: Operation): Operation[] {
  return operation.inputs.flatMap((outlet, index) =>
    outlet && isLate(operation, index) ? [outlet.operation] : [],
  )
}

function promptInputs(operation: Operation): Outlet[] {
  return operation.inputs.flatMap((outlet, index) =>
    outlet && !isLate(operation, index) ? [outlet] : [],
  )
}

/** Sources first. Whatever no output depends on is left out. */
function order(roots: readonly Operation[]): Operation[] {
  const ordered = new Set<Operation>()
  const waiting = [...roots]

  function visit(operation: Operation): void {
    if (ordered.has(operation)) return
    if (operation.voice) visit(operation.voice.pool)
    for (const source of [...promptInputs(operation), ...operation.params]) {
      if ('operation' in source) visit(source.operation)
    }
    ordered.add(operation)
    waiting.push(...lateSources(operation))
  }

  for (const operation of waiting) visit(operation)
  return [...ordered]
}

/** Orders the operations, and reuses each buffer once its last reader has run. */
export function schedule(roots: readonly Operation[]): Schedule {
  const operations = order(roots)
  const lastReaders = new Map<Operation, Operation[]>(
    operations.map((operation) => [operation, []]),
  )
  for (const operation of operations) {
    for (const outlet of promptInputs(operation))
      (lastReaders.get(outlet.operation) as Operation[])[outlet.output] = operation
  }

  const values: number[] = []
  const free: number[] = []
  const releases = new Map<Operation, number[]>(operations.map((operation) => [operation, []]))
  const places = new Map<Operation, number[]>()
  let bufferCount = SILENT_BUFFER + 1
  for (const source of operations.flatMap(lateSources)) places.set(source, [bufferCount++])

  const newSlot = (value: number): number => SIGNAL_SLOTS + values.push(value) - 1
  const placeOf = ({ operation, output }: Outlet): number =>
    (places.get(operation) as number[])[output]

  const constantSlots = new Map<ParamSource, number>()

  function slotOf(source: ParamSource): number {
    if (!('constant' in source)) return 'signalSlot' in source ? source.signalSlot : placeOf(source)
    if (!constantSlots.has(source)) constantSlots.set(source, newSlot(source.constant))
    return constantSlots.get(source) as number
  }

  function placeOutputs(operation: Operation): number[] {
    return Object.values(operation.type.outputs).map(({ kind }, output) => {
      if (kind !== 'audio') return newSlot(0)
      const buffer = free.pop() ?? bufferCount++
      releases.get(lastReaders.get(operation)?.[output] ?? operation)?.push(buffer)
      return buffer
    })
  }

  const steps = operations.map((operation): Step => {
    const outputs = places.get(operation) ?? placeOutputs(operation)
    places.set(operation, outputs)
    free.push(...(releases.get(operation) ?? []))
    return {
      operation,
      outputs,
      inputBuffers: operation.inputs.map((outlet) => (outlet ? placeOf(outlet) : SILENT_BUFFER)),
      paramSlots: operation.params.map(slotOf),
    }
  })
  return { steps, bufferCount, values }
}
