import type { Selection } from '../api/recordings.ts'

export interface Point {
  timeS: number
  hz?: number
}

export type Edge = keyof Selection

/** The selection between two corners: a box if both have a frequency. */
export function spanning(a: Point, b: Point): Selection {
  const time = { startS: Math.min(a.timeS, b.timeS), endS: Math.max(a.timeS, b.timeS) }
  if (a.hz === undefined || b.hz === undefined) return time
  return { ...time, lowHz: Math.min(a.hz, b.hz), highHz: Math.max(a.hz, b.hz) }
}

/** Moves one edge, which may cross the opposite one. */
export function withEdge(selection: Selection, edge: Edge, value: number): Selection {
  const { startS, endS, lowHz, highHz }: Selection = { ...selection, [edge]: value }
  return spanning({ timeS: startS, hz: lowHz }, { timeS: endS, hz: highHz })
}
