import { durationS, type Signal } from './signal.ts'
import { UserError } from '../errors.ts'
import { formatNumber } from '../quantity.ts'

/** Without an end, it runs to that end of the sound. */
export interface TimeRange {
  startS?: number
  endS?: number
}

/** Part of a signal, as a signal of its own that starts at 0. */
export function withinRange(signal: Signal, { startS = 0, endS = Infinity }: TimeRange): Signal {
  const first = Math.round(startS * signal.sampleRate)
  const frames = Math.min(signal.frames, Math.round(endS * signal.sampleRate)) - first
  if (frames <= 0) {
    throw new UserError(
      `that stretch is empty: it must start before it ends, and within the recording’s ${formatNumber(durationS(signal))} s.`,
    )
  }
  if (frames === signal.frames) return signal
  return {
    sampleRate: signal.sampleRate,
    frames,
    read: (start, length) =>
      signal
        .read(first + start, length)
        .fill(0, 0, Math.max(0, -start))
        .fill(0, Math.max(0, frames - start)),
  }
}
