import { gainToDb, peakOf } from '../dsp/levels.ts'
import type { SineModel } from './model.ts'

/** The tracks as lines over a spectrogram, in the model's order. */
export interface TrackLines {
  /** Track n has the points from offset n up to offset n + 1. */
  offsets: Uint32Array
  timesS: Float32Array
  hz: Float32Array
  /** Each track's greatest amplitude. */
  levelsDb: Float32Array
}

export interface Box {
  startS: number
  endS: number
  lowHz: number
  highHz: number
}

/** `startS` is where in the recording the model begins. */
export function trackLines({ timesS, tracks }: SineModel, startS: number): TrackLines {
  const offsets = new Uint32Array(tracks.length + 1)
  tracks.forEach(({ hz }, index) => (offsets[index + 1] = offsets[index] + hz.length))
  const lines = {
    offsets,
    timesS: new Float32Array(offsets[tracks.length]),
    hz: new Float32Array(offsets[tracks.length]),
    levelsDb: Float32Array.from(tracks, ({ amplitude }) => gainToDb(peakOf(amplitude))),
  }
  tracks.forEach(({ first, hz }, index) => {
    const times = timesS.subarray(first, first + hz.length).map((timeS) => startS + timeS)
    lines.hz.set(hz, offsets[index])
    lines.timesS.set(times, offsets[index])
  })
  return lines
}

/** A track's frequency at a time within it. */
export function hzOfLine(lines: TrackLines, track: number, timeS: number): number | undefined {
  const { offsets, timesS, hz } = lines
  const [first, last] = [offsets[track], offsets[track + 1] - 1]
  if (timeS < timesS[first] || timeS > timesS[last]) return undefined
  let at = first
  while (at + 1 < last && timesS[at + 1] < timeS) at++
  const share = (timeS - timesS[at]) / (timesS[at + 1] - timesS[at] || 1)
  return hz[at] + (hz[at + 1] - hz[at]) * share
}

/** Whether any of a track passes through a box. */
export function lineTouches(lines: TrackLines, track: number, box: Box): boolean {
  const { offsets, timesS, hz } = lines
  const within = (value = NaN): boolean => value >= box.lowHz && value <= box.highHz
  for (let at = offsets[track]; at < offsets[track + 1]; at++)
    if (timesS[at] >= box.startS && timesS[at] <= box.endS && within(hz[at])) return true
  return within(hzOfLine(lines, track, box.startS)) || within(hzOfLine(lines, track, box.endS))
}
