import { findSteadyStretch } from '../analysis/steady-stretch.ts'
import type { Progress } from '../api/call.ts'
import { peakOf } from '../dsp/levels.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { clamp, formatNumber } from '../quantity.ts'
import { calmestSample } from './calmest-sample.ts'
import { crossFade } from './cross-fade.ts'
import { LOOP_LENGTH } from './limits.ts'
import { findLoopPoints, withoutOffset, type LengthRange, type LoopPoints } from './loop-points.ts'
import { pitchDriftSt } from './pitch-drift.ts'

export interface Loop {
  sampleRate: number
  channels: Float32Array[]
  /** The stretch of the sound that it was cut from, fade included. */
  startS: number
  endS: number
  match: number
  /** Its ends differ in pitch, so it is heard to repeat. */
  drifts: boolean
  isSilent: boolean
}

/** Long enough to hold one cycle of a four-stroke at 400 rpm. */
const FADE_S = 0.3
const USUAL_STRETCH_S = 5

/** A wanted length may be missed by this share of it, to end on a whole cycle. */
const LENGTH_TOLERANCE = 0.1

const MOST_DRIFT_ST = 0.5
const SILENT_PEAK = 1e-6

/** How much sound gives the search for a loop of this length all the room that it can use. */
export function stretchForS(lengthS: number): number {
  return lengthS * (1 + LENGTH_TOLERANCE) + 2 * FADE_S
}

function chooseStretch(signal: Signal, lengthS?: number, progress?: Progress): [number, number] {
  const longestS = lengthS === undefined ? USUAL_STRETCH_S : stretchForS(lengthS)
  const { startS, endS } = findSteadyStretch(signal, longestS, progress)
  const seconds = lengthS === undefined ? endS - startS : longestS
  const length = Math.min(signal.frames, Math.round(seconds * signal.sampleRate))
  const start = Math.round(((startS + endS) / 2) * signal.sampleRate - length / 2)
  return [clamp(start, 0, signal.frames - length), length]
}

function lengthRange(available: number, wanted?: number): LengthRange {
  if (wanted === undefined)
    return { shortest: Math.ceil(0.6 * available), wanted: available, longest: available }
  return {
    shortest: Math.min(available, Math.ceil(wanted * (1 - LENGTH_TOLERANCE))),
    wanted,
    longest: Math.floor(wanted * (1 + LENGTH_TOLERANCE)),
  }
}

/** The loop, with its fade last. */
function splice(samples: Float32Array, { start, length, fade }: LoopPoints): Float32Array {
  const loop = samples.slice(start + fade, start + fade + length)
  loop.set(
    crossFade(loop.subarray(length - fade), samples.subarray(start, start + fade)),
    length - fade,
  )
  return loop
}

function rotated(samples: Float32Array, first: number): Float32Array {
  const output = new Float32Array(samples.length)
  output.set(samples.subarray(first))
  output.set(samples.subarray(0, first), samples.length - first)
  return output
}

/**
 * Cuts the same loop from every channel, where `guide` is steadiest. The fade lies inside the loop,
 * so its last and first samples were neighbours in the recording.
 */
export function cutLoop(
  guide: Signal,
  channels: readonly Signal[],
  lengthS?: number,
  progress?: Progress,
): Loop {
  const { sampleRate } = guide
  const neededS = lengthS ?? LOOP_LENGTH.min
  if (durationS(guide) < neededS) {
    throw new UserError(
      `${formatNumber(durationS(guide))} s of sound is too short for a loop of ${neededS} s. Choose a longer stretch${lengthS ? ', or a shorter loop' : ''}.`,
    )
  }
  const [first, frames] = chooseStretch(guide, lengthS, progress)
  const wanted = lengthS && Math.round(lengthS * sampleRate)
  const spare = wanted ? frames - (1 - LENGTH_TOLERANCE) * wanted : frames / 2
  const fade = Math.floor(Math.min(FADE_S * sampleRate, (wanted ?? frames) / 4, spare / 2))
  const samples = guide.read(first, frames)
  const points = findLoopPoints(samples, sampleRate, lengthRange(frames - fade, wanted), fade)
  const { start, length, match } = points
  const spliced = channels.map((channel) => splice(channel.read(first, frames), points))
  const seam = calmestSample(spliced, length - fade, sampleRate)
  const driftSt = pitchDriftSt(samples.subarray(start, start + length + fade), sampleRate)
  const isSilent = peakOf(withoutOffset(samples)) < SILENT_PEAK
  return {
    sampleRate,
    channels: spliced.map((loop) => rotated(loop, seam)),
    startS: (first + start) / sampleRate,
    endS: (first + start + length + fade) / sampleRate,
    match,
    drifts: !isSilent && Math.abs(driftSt) > MOST_DRIFT_ST,
    isSilent,
  }
}
