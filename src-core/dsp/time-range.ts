import { excerpt } from './excerpt.ts'
import { durationS, type Signal } from './signal.ts'
import { UserError } from '../errors.ts'
import { formatNumber } from '../quantity.ts'

/** Without an end, it runs to that end of the sound. */
export interface TimeRange {
  startS?: number
  endS?: number
}

/** As much of a range that the user gave as lies within the signal. */
export function withinRange(signal: Signal, { startS = 0, endS = Infinity }: TimeRange): Signal {
  const first = Math.round(startS * signal.sampleRate)
  const frames = Math.min(signal.frames, Math.round(endS * signal.sampleRate)) - first
  if (frames <= 0) {
    throw new UserError(
      `that stretch is empty: it must start before it ends, and within the recording’s ${formatNumber(durationS(signal))} s.`,
    )
  }
  return excerpt(signal, first / signal.sampleRate, (first + frames) / signal.sampleRate)
}
