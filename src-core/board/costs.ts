import measured from '../../resources/boards/costs.json' with { type: 'json' }
import { testDriveOf } from '../link/test-drive.ts'
import { declared } from '../nodes/declaration.ts'
import type { Program } from '../patch/compile.ts'
import type { Operation } from '../patch/operation.ts'
import { sum } from '../statistics.ts'
import { WORK_KINDS } from './metered-engine.ts'
import { workByBlock } from './work.ts'

/** Cortex-M7 instructions in a block, counted under QEMU by test/firmware/measure-costs.ts. */
export interface Costs {
  /** Outside the kernels: once, for each operation, and for each of its parameters. */
  engine: { base: number; operation: number; param: number }
  /** By node type: a fixed `base`, and the instructions for each unit of each kind of metered work. */
  nodes: Record<string, Record<string, number>>
}

export const COSTS: Costs = measured

/** Instructions for a unit of work in most types, and so the guess for one that has not been measured. */
export const USUAL_RATE = 1.3

/** Past many times what any board can do, the rest of the drive would add only waiting. */
const HOPELESS_INSTRUCTIONS = 1e7

export function isMeasured({ type }: Operation): boolean {
  return declared(COSTS.nodes, type.type) !== undefined
}

function estimatorOf(operation: Operation, step: number): (work: Uint32Array) => number {
  const weights = declared(COSTS.nodes, operation.type.type)
  const rates = WORK_KINDS.map((kind) => weights?.[kind] ?? USUAL_RATE)
  const call = COSTS.engine.operation + COSTS.engine.param * operation.params.length
  return (work) => {
    const own = rates.reduce((sum, rate, kind) => sum + rate * work[step * rates.length + kind], 0)
    const isAsleep = own === 0 && operation.voice?.sleeps
    return isAsleep ? COSTS.engine.operation : call + Math.max(0, own + (weights?.base ?? 0))
  }
}

/** Each step's instructions in the busiest block of the test drive. */
export function estimateInstructions(metered: WebAssembly.Module, program: Program): number[] {
  const estimators = program.steps.map(({ operation }, step) => estimatorOf(operation, step))
  let [busiest, most] = [[] as number[], -1]
  for (const work of workByBlock(metered, program, testDriveOf(program.image))) {
    const instructions = estimators.map((estimate) => estimate(work))
    const total = sum(instructions)
    if (total > most) [busiest, most] = [instructions, total]
    if (most > HOPELESS_INSTRUCTIONS) break
  }
  return busiest
}
