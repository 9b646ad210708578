import type { z } from 'zod'
import { gainToDb, peakOf, rmsOf } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import { signalOf } from '../dsp/signal.ts'
import { withinRange } from '../dsp/time-range.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { renderAll, type Playable } from '../engine/render.ts'
import { rounded } from '../quantity.ts'
import type { Signals } from '../vehicle/signals.ts'
import type { batchSchema } from './batch-plan.ts'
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

export interface HeldLoop<Wav = Uint8Array<ArrayBuffer>> {
  entry: BatchEntry
  wav: Wav
  isSilent: boolean
  warnings: string[]
}

/** For envelopes, smoothing and echoes to reach their steady state. */
const SETTLE_S = 3
const TAIL_S = 0.05

function warningsOf(file: string, { isSilent, drifts }: Loop, peak: number): string[] {
  return [
    isSilent && `${file} is silent.`,
    drifts &&
      `${file}: the pitch changes while its signals are held, so it will be heard to repeat.`,
    peak > 1 && `${file} peaks ${gainToDb(peak).toFixed(1)} dB over full scale, so it clips.`,
  ].filter((warning) => warning !== false)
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
