import type { z } from 'zod'
import { formatCsv } from '../csv.ts'
import { gainToDb, peakOf, rmsOf } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import { withinRange } from '../dsp/time-range.ts'
import { signalOf } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { renderAll, type Playable } from '../engine/render.ts'
import { UserError } from '../errors.ts'
import { compile } from '../patch/compile.ts'
import { withoutPassingChimes } from '../patch/steady-sound.ts'
import type { Patch } from '../patch/schema.ts'
import { rounded } from '../quantity.ts'
import { INPUTS, type Signals } from '../vehicle/signals.ts'
import { AXES, followsSignal, heldSignals, loopName, type batchSchema } from './batch-plan.ts'
import { cutLoop, stretchForS, type Loop } from './cut-loop.ts'
import { loopWav } from './loop-wav.ts'

export interface BatchEntry {
  file: string
  signals: Signals
  frames: number
  rmsDb: number
  peakDb: number
}

/** All that a thread needs to make one loop. */
export interface LoopOrder {
  file: string
  signals: Signals
  program: Playable
  plan: z.infer<typeof batchSchema>
}

export interface HeldLoop<Wav = Uint8Array> {
  entry: BatchEntry
  wav: Wav
  isSilent: boolean
  warnings: string[]
}

export interface Batch<Wav> {
  /** The loops and their table, by file name. */
  files: Map<string, Wav | Uint8Array>
  loops: BatchEntry[]
  sampleRate: number
  warnings: string[]
}

/** For envelopes, smoothing and echoes to reach their steady state. */
const SETTLE_S = 3
const TAIL_S = 0.05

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

function warningsOf(file: string, { isSilent, drifts }: Loop, peak: number): string[] {
  return [
    isSilent && `${file} is silent.`,
    drifts &&
      `${file}: the pitch changes while its signals are held, so it will be heard to repeat.`,
    peak > 1 && `${file} peaks ${gainToDb(peak).toFixed(1)} dB over full scale, so it clips.`,
  ].filter((warning) => warning !== false)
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

/** Holds the patch at one operating point, and cuts a loop there. Its level is left as it is. */
export function renderLoop(
  engine: WebAssembly.Module,
  { file, signals, program, plan }: LoopOrder,
): HeldLoop {
  const { lengthS, bus, bits, sampleRate } = plan
  const endS = SETTLE_S + stretchForS(lengthS)
  const frames = Math.ceil((endS + TAIL_S) * SAMPLE_RATE)
  const channels = renderAll(engine, program, { frames, bus, held: { ...plan.held, ...signals } })
    .map((samples) => resampled(signalOf(samples, SAMPLE_RATE), sampleRate))
    .map((signal) => withinRange(signal, { startS: SETTLE_S, endS }))
    .map((signal) => signal.read(0, signal.frames))
  const loudest = channels.reduce((a, b) => (rmsOf(b) > rmsOf(a) ? b : a))
  const [guide, ...sounds] = [loudest, ...channels].map((each) => signalOf(each, sampleRate))
  const loop = cutLoop(guide, sounds, lengthS)
  const peak = Math.max(...loop.channels.map(peakOf))
  const rms = rmsOf(loop.channels.map(rmsOf))
  const [rmsDb, peakDb] = [rms, peak].map((gain) => rounded(gainToDb(gain), 2))
  return {
    entry: { file, signals, frames: loop.channels[0].length, rmsDb, peakDb },
    wav: loopWav(loop, bits),
    isSilent: loop.isSilent,
    warnings: warningsOf(file, loop, peak),
  }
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
