import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas'
import { createRequire } from 'node:module'
import { formatTickHz, levelTicks, timeTicks } from '../../src-core/analysis/axis-labels.ts'
import { cssColour } from '../../src-core/analysis/colour-map.ts'
import { frequencyTicks, positionOfHz } from '../../src-core/analysis/frequency-axis.ts'
import type { Tile, TileRequest } from '../../src-core/analysis/spectrogram.ts'
import { legendOf, paintTiles, type LevelScale } from '../../src-core/analysis/tile-levels.ts'
import { drawWaveform, peakOfTile, waveformTop } from '../../src-core/analysis/waveform.ts'
import { MARGIN, type PictureLayout } from './picture-layout.ts'
import { encodePng } from './png.ts'

/** One tile, or the two whose difference is shown. */
export interface Pane {
  title: string
  tiles: Tile[]
}

/** The window's theme. */
const INK = { ground: '#111317', well: '#0c0e11', text: '#e2e5eb', dim: '#9ba4b3' }

const FONT_FILE = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'
GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(FONT_FILE), 'Inter')

/** Names in other scripts are drawn with whichever of these the system has. */
const FAMILIES =
  'Inter, "Segoe UI", "Noto Sans", "DejaVu Sans", "Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei", "Malgun Gothic", sans-serif'

function write(
  pen: SKRSContext2D,
  text: string,
  x: number,
  y: number,
  align: 'left' | 'center' | 'right',
): void {
  Object.assign(pen, { textAlign: align, textBaseline: 'middle', fillStyle: INK.dim }).fillText(
    text,
    x,
    y,
  )
}

function drawAxes(pen: SKRSContext2D, { startS, columnS, columns, rows, axis }: TileRequest): void {
  for (const hz of frequencyTicks(axis, rows)) {
    const y = Math.round((1 - positionOfHz(hz, axis)) * (rows - 1))
    write(pen, formatTickHz(hz), -8, y, 'right')
    pen.fillRect(-4, y, 4, 1)
  }
  for (const { timeS, label } of timeTicks(startS, startS + columns * columnS, columns)) {
    const x = Math.round((timeS - startS) / columnS)
    write(pen, label, x, rows + 14, 'center')
    pen.fillRect(x, rows, 1, 4)
  }
}

function drawLegend(
  pen: SKRSContext2D,
  { columns, rows }: TileRequest,
  legend: ReturnType<typeof legendOf>,
): void {
  const { lowDb, highDb, unit, map } = legend
  for (let y = 0; y < rows; y++) {
    pen.fillStyle = cssColour(map[Math.round(255 * (1 - y / rows))])
    pen.fillRect(columns + 10, y, 10, 1)
  }
  for (const level of levelTicks(legend, rows))
    write(pen, String(level), columns + 25, ((highDb - level) / (highDb - lowDb)) * rows, 'left')
  write(pen, unit, columns + 10, -16, 'left')
}

function plotTop({ paneHeight, waveHeight }: PictureLayout, pane: number): number {
  return pane * paneHeight + MARGIN.top + waveHeight + MARGIN.between
}

/** Straight into the picture's pixels, since the canvas would copy the plot three times. */
function paintPlot(
  pixels: Uint32Array,
  layout: PictureLayout,
  pane: number,
  tiles: Tile[],
  scale: LevelScale,
): void {
  const { width, height, columns, rows } = layout
  const row = new Uint32Array(columns)
  const top = plotTop(layout, pane)
  for (let y = 0; y < Math.min(rows, height - top); y++) {
    const levels = tiles.map(({ levelsDb }) => ({
      levelsDb: levelsDb.subarray(y * columns, (y + 1) * columns),
    }))
    paintTiles(levels, scale, new Uint8ClampedArray(row.buffer))
    for (let x = 0, at = (top + y) * width + MARGIN.left; x < columns; x++, at++)
      if (row[x] !== 0) pixels[at] = row[x]
  }
}

/** Draws the panes one above the other, each with its waveform, axes and legend, as a PNG file. */
export function drawPicture(
  layout: PictureLayout,
  request: TileRequest,
  scale: LevelScale,
  panes: readonly Pane[],
): Uint8Array<ArrayBuffer> {
  const { width, height, paneHeight, waveHeight, columns } = layout
  const canvas = createCanvas(width, height)
  const pen = canvas.getContext('2d')
  pen.fillStyle = INK.ground
  pen.fillRect(0, 0, width, height)
  const top = waveformTop(Math.max(...panes.map(({ tiles }) => peakOfTile(tiles[0]))))
  const xOf = (timeS: number): number => (timeS - request.startS) / request.columnS

  panes.forEach(({ title, tiles }, index) => {
    const waveY = index * paneHeight + MARGIN.top
    pen.setTransform(1, 0, 0, 1, MARGIN.left, waveY)
    Object.assign(pen, {
      font: `13px ${FAMILIES}`,
      fillStyle: INK.text,
      textAlign: 'left',
      textBaseline: 'middle',
    })
    pen.fillText(title, 0, -MARGIN.top / 2, columns + MARGIN.right - 8)
    pen.font = `11px ${FAMILIES}`
    if (tiles.length === 1) {
      pen.fillStyle = INK.well
      pen.fillRect(0, 0, columns, waveHeight)
      // Single samples run on to the first one beyond each edge.
      pen.save()
      pen.beginPath()
      pen.rect(0, 0, columns, waveHeight)
      pen.clip()
      drawWaveform(pen, request, tiles[0], { xOf, height: waveHeight, top })
      pen.restore()
      write(pen, `±${Number(top.toPrecision(3))}`, -8, waveHeight / 2, 'right')
    }

    pen.setTransform(1, 0, 0, 1, MARGIN.left, plotTop(layout, index))
    drawAxes(pen, request)
    drawLegend(pen, request, legendOf(scale, tiles.length > 1))
  })

  const { buffer, byteOffset } = canvas.data()
  const pixels = new Uint32Array(buffer, byteOffset, width * height)
  panes.forEach(({ tiles }, index) => paintPlot(pixels, layout, index, tiles, scale))
  return encodePng(pixels, width, height)
}
