import { clamp } from '../quantity.ts'
import { hzAtPosition, positionOfHz, type FrequencyAxis } from './frequency-axis.ts'
import type { TileRequest } from './spectrogram.ts'

export interface TimeRange {
  startS: number
  endS: number
}

/** A change of view: `factor` below 1 zooms in about `anchor`, and `shift` pans. Both count in views. */
export interface Move {
  factor?: number
  anchor?: number
  shift?: number
}

const TILE_COLUMNS = 128
const NARROWEST_HZ = 5

function moved(
  from: number,
  to: number,
  move: Move,
  narrowest: number,
  limit: number,
): [number, number] {
  const { factor = 1, anchor = 0.5, shift = 0 } = move
  const span = Math.min(limit, Math.max(narrowest, (to - from) * factor))
  const start = clamp(from + anchor * (to - from - span) + shift * span, 0, limit - span)
  return [start, start + span]
}

export function movedTime(
  { startS, endS }: TimeRange,
  move: Move,
  shortestS: number,
  lengthS: number,
): TimeRange {
  const [from, to] = moved(startS, endS, move, shortestS, lengthS)
  return { startS: from, endS: to }
}

export function movedAxis(axis: FrequencyAxis, move: Move, whole: FrequencyAxis): FrequencyAxis {
  const [low, high] = [axis.lowHz, axis.highHz].map((hz) => positionOfHz(hz, whole))
  const narrowest = positionOfHz(axis.lowHz + NARROWEST_HZ, whole) - low
  const [from, to] = moved(low, high, move, narrowest, 1)
  if (to - from > 0.9999) return whole
  return { scale: whole.scale, lowHz: hzAtPosition(from, whole), highHz: hzAtPosition(to, whole) }
}

/**
 * The tiles that cover a view, and `margin` more on each side. They lie on fixed grids, half an
 * octave apart, so that panning and small zooms find them again.
 */
export function tilesInView(
  { startS, endS }: TimeRange,
  pixels: number,
  settings: Omit<TileRequest, 'startS' | 'columnS' | 'columns'>,
  margin = 0,
): TileRequest[] {
  const columnS = 2 ** (Math.floor(2 * Math.log2((endS - startS) / pixels)) / 2)
  const tileS = TILE_COLUMNS * columnS
  const first = Math.max(0, Math.floor(startS / tileS) - margin)
  return Array.from({ length: Math.ceil(endS / tileS) + margin - first }, (_, i) => ({
    ...settings,
    startS: (first + i) * tileS,
    columnS,
    columns: TILE_COLUMNS,
  }))
}

export function endOfTile({ startS, columnS, columns }: TileRequest): number {
  return startS + columns * columnS
}
