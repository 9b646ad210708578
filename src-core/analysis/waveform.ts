import type { Tile, TileRequest } from './spectrogram.ts'

/** The part of a 2D canvas context that draws a waveform, in the window or into a file. */
export interface Pen {
  fillStyle: unknown
  strokeStyle: unknown
  fillRect(x: number, y: number, width: number, height: number): void
  beginPath(): void
  moveTo(x: number, y: number): void
  lineTo(x: number, y: number): void
  stroke(): void
}

export interface WaveformFrame {
  xOf(timeS: number): number
  height: number
  /** The sample value at the top edge. */
  top: number
  /** The screen's pixels to one of the pen's. A bar that ends inside one leaves a seam. */
  pixelRatio?: number
}

const BLUE = '#4f7ba8'
const LIGHT_BLUE = '#8fbde9'
const DOT_GAP_PIXELS = 8

/** A round level just above the peak, in steps of 6 dB, so that a quiet recording can be seen. */
export function waveformTop(peak: number): number {
  return peak > 0 ? 2 ** Math.max(-20, Math.ceil(Math.log2(peak) - 1e-3)) : 1
}

export function peakOfTile({ envelope }: Tile): number {
  return envelope.reduce((peak, value) => Math.max(peak, Math.abs(value) || 0), 0)
}

export function drawWaveform(
  pen: Pen,
  request: TileRequest,
  tile: Tile,
  frame: WaveformFrame,
): void {
  const { xOf, height, top, pixelRatio = 1 } = frame
  const yOf = (value: number): number => height / 2 - (value / top) * (height / 2 - 2)
  pen.fillStyle = pen.strokeStyle = tile.samples ? LIGHT_BLUE : BLUE

  if (tile.samples) {
    const { startS, sampleRate, values } = tile.samples
    const hasDots = xOf(1 / sampleRate) - xOf(0) >= DOT_GAP_PIXELS
    pen.beginPath()
    values.forEach((value, i) => {
      const [x, y] = [xOf(startS + i / sampleRate), yOf(value)]
      pen[i === 0 ? 'moveTo' : 'lineTo'](x, y)
      if (hasDots) pen.fillRect(x - 1.5, y - 1.5, 3, 3)
    })
    return pen.stroke()
  }

  const edgeOf = (column: number): number =>
    Math.round(xOf(request.startS + column * request.columnS) * pixelRatio) / pixelRatio
  function bars(extent: (low: number, high: number, rms: number) => [number, number]): void {
    for (let column = 0; column < request.columns; column++) {
      const { envelope } = tile
      const [low, high] = extent(
        envelope[3 * column],
        envelope[3 * column + 1],
        envelope[3 * column + 2],
      )
      if (!(high >= low)) continue
      const [left, right] = [edgeOf(column), edgeOf(column + 1)]
      const y = Math.floor(yOf(high))
      pen.fillRect(
        left,
        y,
        Math.max(1 / pixelRatio, right - left),
        Math.max(1, Math.ceil(yOf(low)) - y),
      )
    }
  }
  bars((low, high) => [low, high])
  pen.fillStyle = LIGHT_BLUE
  bars((low, high, rms) => [Math.max(low, -rms), Math.min(high, rms)])
}
