import { positionOfHz } from '../../../src-core/analysis/frequency-axis.ts'
import type { Point } from '../../../src-core/analysis/selection-edits.ts'
import type { TileRequest } from '../../../src-core/analysis/spectrogram.ts'
import { paintTiles, type LevelScale } from '../../../src-core/analysis/tile-levels.ts'
import { endOfTile } from '../../../src-core/analysis/viewport.ts'
import { clamp } from '../../../src-core/quantity.ts'
import type { ViewMapping } from '../tools.ts'
import type { LoadedTile } from './tile-set.ts'

/** A place in the view, with its own tile or with those that stand in for it. */
export interface Slot {
  request: TileRequest
  own?: LoadedTile
  standIns: LoadedTile[]
}

/** On a whole pixel of the screen, so that no seam shows between tiles. */
function snapped(x: number): number {
  return Math.round(x * devicePixelRatio) / devicePixelRatio
}

function pictureOf(loaded: LoadedTile, levels: LevelScale): OffscreenCanvas {
  const scale = `${levels.topDb} ${levels.rangeDb}`
  if (loaded.picture?.scale === scale) return loaded.picture.canvas
  const { columns, rows } = loaded.request
  const image = new ImageData(columns, rows)
  paintTiles(loaded.tiles, levels, image.data)
  const canvas = loaded.picture?.canvas ?? new OffscreenCanvas(columns, rows)
  canvas.getContext('2d')?.putImageData(image, 0, 0)
  loaded.picture = { canvas, scale }
  return canvas
}

export function drawLevels(
  context: CanvasRenderingContext2D,
  view: ViewMapping,
  loaded: LoadedTile,
  levels: LevelScale,
): void {
  const { request } = loaded
  const [left, right] = [request.startS, endOfTile(request)].map((timeS) =>
    snapped(view.xOf(timeS)),
  )
  const [top, bottom] = [request.axis.highHz, request.axis.lowHz].map(view.yOf)
  context.drawImage(pictureOf(loaded, levels), left, top, right - left, bottom - top)
}

/** Calls `draw` for each slot's tile. Stand-ins are confined to their slot. */
export function drawSlots(
  context: CanvasRenderingContext2D,
  view: ViewMapping,
  slots: Slot[],
  draw: (loaded: LoadedTile) => void,
): void {
  context.clearRect(0, 0, view.width, view.height)
  for (const { request, own, standIns } of slots) {
    if (own) draw(own)
    if (standIns.length === 0) continue
    const [left, right] = [request.startS, endOfTile(request)].map((timeS) =>
      snapped(view.xOf(timeS)),
    )
    context.save()
    context.beginPath()
    context.rect(left, 0, right - left, view.height)
    context.clip()
    standIns.forEach(draw)
    context.restore()
  }
}

/** The level of the pixel at a point. */
export function levelAt(slots: Slot[], { timeS, hz }: Point): number | undefined {
  const loaded = slots.findLast(({ request }) => request.startS <= timeS)?.own
  if (!loaded || hz === undefined) return undefined
  const { startS, columnS, columns, rows, axis } = loaded.request
  const column = clamp(Math.floor((timeS - startS) / columnS), 0, columns - 1)
  const row = clamp(Math.floor((1 - positionOfHz(hz, axis)) * rows), 0, rows - 1)
  const levelDb = loaded.tiles[0].levelsDb[row * columns + column]
  return Number.isNaN(levelDb) ? undefined : levelDb
}
