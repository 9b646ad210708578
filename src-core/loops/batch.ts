import { formatCsv } from '../csv.ts'
import { UserError } from '../errors.ts'
import { compile } from '../patch/compile.ts'
import type { Patch } from '../patch/schema.ts'
import { withoutPassingChimes } from '../patch/steady-sound.ts'
import { INPUTS, type Signals } from '../vehicle/signals.ts'
import { AXES, followsSignal, heldSignals, loopName } from './batch-plan.ts'
import type { BatchEntry, HeldLoop, LoopOrder } from './held-loop.ts'

export interface Batch<Wav> {
  /** The loops and their table, by file name. */
  files: Map<string, Wav | Uint8Array>
  loops: BatchEntry[]
  sampleRate: number
  warnings: string[]
}

function loopTable(loops: BatchEntry[], sampleRate: number): string {
  const names = Object.keys(loops[0].signals) as (keyof Signals)[]
  const columns = names.map((name) => INPUTS[name].column)
  return formatCsv(
    ['file', ...columns, 'sample_rate_hz', 'frames', 'rms_db', 'peak_db'],
    loops.map(({ file, signals, frames, rmsDb, peakDb }) => [
      file,
      ...names.map((name) => signals[name]),
      sampleRate,
      frames,
      rmsDb,
      peakDb,
    ]),
  )
}

/** One for each operating point. */
export function loopOrders(patch: Patch, plan: LoopOrder['plan']): LoopOrder[] {
  const { image, busChannels } = compile(withoutPassingChimes(patch))
  return heldSignals(patch, plan).map((signals) => ({
    file: loopName(patch, signals),
    signals,
    program: { image, busChannels },
    plan,
  }))
}

export function gatherLoops<Wav>(
  patch: Patch,
  held: HeldLoop<Wav>[],
  sampleRate: number,
): Batch<Wav> {
  if (held.every(({ isSilent }) => isSilent))
    throw new UserError(
      'the patch is silent in every loop. Choose other RPMs, speeds or throttles.',
    )
  const loops = held.map(({ entry }) => entry)
  const files = new Map<string, Wav | Uint8Array>(held.map(({ entry, wav }) => [entry.file, wav]))
  files.set('loops.csv', new TextEncoder().encode(loopTable(loops, sampleRate)))
  const ignored = AXES.filter(
    (axis) =>
      new Set(loops.map(({ signals }) => signals[axis])).size > 1 && !followsSignal(patch, axis),
  ).map(
    (axis) =>
      `Nothing in the patch follows ${INPUTS[axis].label}, so it does not change the loops.`,
  )
  const warnings = [...ignored, ...held.flatMap((loop) => loop.warnings)]
  return { files, loops, sampleRate, warnings }
}
