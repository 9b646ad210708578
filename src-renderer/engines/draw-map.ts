import { paintLevels } from '../../src-core/analysis/colour-map.ts'
import { levelsAt, rpmSpan } from '../../src-core/models/map-edits.ts'
import { NOISE_CENTRES_HZ } from '../../src-core/models/noise-bands.ts'
import { isOrderHeard, spreadNoiseDb, type OrderMap } from '../../src-core/models/order-map.ts'
import { formatHz, linearTicks } from '../../src-core/quantity.ts'
import { themeColour, type Size } from '../ui/canvas.ts'

export type MapPart = 'orders' | 'noise'

export interface MapView {
  map: OrderMap
  layer: number
  part: MapPart
}

export const MAP_RANGE_DB = [-90, -10] as const

/** Room for the labels, left and below. */
export const AXES = { left: 62, bottom: 22 }

const COLUMNS = 240
const LABEL_PX = 13

/** One row of levels for each of the layer's RPMs. */
export function rowsOf({ map, layer, part }: MapView): number[][] {
  const { rpm, levelsDb, noiseDb } = map.layers[layer]
  return part === 'orders' ? levelsDb : rpm.map((_, row) => spreadNoiseDb(noiseDb?.[row]))
}

export function labelsOf({ map, part }: MapView): string[] {
  return part === 'orders'
    ? map.orders.map(String)
    : NOISE_CENTRES_HZ.map((hz) => formatHz(Number(hz.toPrecision(2))))
}

/** RPM runs across and the orders or bands run up. What is not heard is veiled. */
export function drawLevels(
  context: CanvasRenderingContext2D,
  view: MapView,
  left: number,
  { width, height }: Size,
): void {
  const { map, layer, part } = view
  const [rows, [low, high]] = [rowsOf(view), rpmSpan(map)]
  const count = rows[0].length
  const levels = new Float32Array(COLUMNS * count)
  for (let x = 0; x < COLUMNS; x++) {
    levelsAt(map.layers[layer], rows, low + ((x + 0.5) / COLUMNS) * (high - low)).forEach(
      (levelDb, index) => (levels[(count - 1 - index) * COLUMNS + x] = levelDb),
    )
  }
  const image = new ImageData(COLUMNS, count)
  paintLevels(levels, ...MAP_RANGE_DB, image.data)
  const picture = new OffscreenCanvas(COLUMNS, count)
  picture.getContext('2d')?.putImageData(image, 0, 0)
  context.imageSmoothingEnabled = false
  context.drawImage(picture, left, 0, width, height)

  context.fillStyle = 'rgb(24 27 33 / 80%)'
  for (let index = 0; index < count; index++) {
    const isHeard = part === 'orders' ? isOrderHeard(map, map.orders[index]) : !map.solo?.length
    if (!isHeard) context.fillRect(left, height * (1 - (index + 1) / count), width, height / count)
  }
}

export function drawMap(
  context: CanvasRenderingContext2D,
  view: MapView,
  size: Size,
  selected: number,
): void {
  const [width, height] = [size.width - AXES.left, size.height - AXES.bottom]
  const [labels, [low, high]] = [labelsOf(view), rpmSpan(view.map)]
  const rowPx = height / labels.length
  const yOf = (index: number): number => height - (index + 0.5) * rowPx
  context.clearRect(0, 0, size.width, size.height)
  drawLevels(context, view, AXES.left, { width, height })

  const every = 2 ** Math.max(0, Math.ceil(Math.log2(LABEL_PX / rowPx)))
  Object.assign(context, {
    fillStyle: themeColour('dim'),
    textAlign: 'right',
    textBaseline: 'middle',
  })
  labels.forEach((label, index) => {
    const isClear = Math.abs(index - selected) * rowPx >= LABEL_PX - 3
    if ((index + 1) % every === 0 && isClear)
      context.fillText(label, AXES.left - 8, Math.max(5, yOf(index)))
  })
  context.fillText('rpm', AXES.left - 20, height + 13)
  context.textAlign = 'center'
  for (const rpm of linearTicks(low, high, width / 90)) {
    const x = AXES.left + (width * (rpm - low)) / (high - low)
    context.fillRect(x, height, 1, 4)
    context.fillText(String(rpm), Math.min(x, size.width - 18), height + 13)
  }
  Object.assign(context, {
    fillStyle: themeColour('accent'),
    strokeStyle: themeColour('text'),
    textAlign: 'right',
  })
  context.fillText(labels[selected] ?? '', AXES.left - 8, Math.max(5, yOf(selected)))
  context.strokeRect(AXES.left + 0.5, yOf(selected) - rowPx / 2, width - 1, rowPx)
}
