import { timeTicks } from '../../../src-core/analysis/axis-labels.ts'
import { formatNumber, linearTicks } from '../../../src-core/quantity.ts'
import type { DerivedDrive } from '../../../src-core/vehicle/derive.ts'
import type { Stretch } from '../../../src-core/vehicle/drive-edits.ts'
import { columnsOf, rangeOf, valuesAt } from '../../../src-core/vehicle/rows.ts'
import { INPUTS, type InputName } from '../../../src-core/vehicle/signals.ts'
import { themeColour, type Size } from '../../ui/canvas.ts'

/** One signal's strip of the chart, in CSS pixels. */
export interface Lane {
  name: InputName
  values: Float32Array
  isDerived: boolean
  top: number
  height: number
  min: number
  max: number
}

export const GUTTER_PX = 48
export const AXIS_PX = 20

const TITLE_PX = 20
const FOOT_PX = 6
/** So that a flat signal still leaves room to draw. */
const LEAST_TOP: Partial<Record<InputName, number>> = { speed: 60, rpm: 3000 }

function spanOf(name: InputName, values: Float32Array): { min: number; max: number } {
  const [[low, high], [usualLow, usualHigh], least] = [
    rangeOf(values),
    INPUTS[name].usual,
    LEAST_TOP[name],
  ]
  if (least === undefined) return { min: Math.min(low, usualLow), max: Math.max(high, usualHigh) }
  return { min: 0, max: high === 0 ? 2 * least : Math.max(least, 1.15 * high) }
}

export function layOutLanes({ drive, derived }: DerivedDrive, heightPx: number): Lane[] {
  const columns = columnsOf(drive)
  const weightOf = (name: InputName): number =>
    name in LEAST_TOP ? 2 : name === 'throttle' ? 1.5 : 1
  const perWeightPx =
    (heightPx - AXIS_PX) / columns.reduce((sum, [name]) => sum + weightOf(name), 0)
  let top = 0
  return columns.map(([name, values]) => {
    const height = weightOf(name) * perWeightPx
    top += height
    return {
      name,
      values,
      isDerived: derived.includes(name),
      top: top - height,
      height,
      ...spanOf(name, values),
    }
  })
}

function pxPerUnit({ height, min, max }: Lane): number {
  return Math.max(4, height - TITLE_PX - FOOT_PX) / (max - min)
}

function yOf(lane: Lane, value: number): number {
  return lane.top + lane.height - FOOT_PX - (value - lane.min) * pxPerUnit(lane)
}

export function valueAtY(lane: Lane, y: number): number {
  return lane.min + (yOf(lane, lane.min) - y) / pxPerUnit(lane)
}

/** Each pixel column runs through the lowest and highest rows under it, so that no peak is lost. */
function tracePath(lane: Lane, timeS: Float64Array, [fromS, toS]: Stretch, plotPx: number): Path2D {
  const edgesS = Float64Array.from(
    { length: plotPx + 1 },
    (_, x) => fromS + ((toS - fromS) * x) / plotPx,
  )
  const atEdges = valuesAt(lane.name, timeS, lane.values, edgesS)
  const path = new Path2D()
  let row = timeS.findIndex((seconds) => seconds >= fromS)
  edgesS.forEach((edgeS, x) => {
    const first = row
    while (row < timeS.length && timeS[row] < edgeS) row++
    const extremes = row - first > 1 ? rangeOf(lane.values.subarray(first, row)) : []
    if (atEdges[x] < atEdges[x - 1]) extremes.reverse()
    for (const value of [...extremes, atEdges[x]]) path.lineTo(GUTTER_PX + x, yOf(lane, value))
  })
  return path
}

export function drawLanes(
  context: CanvasRenderingContext2D,
  { width, height }: Size,
  lanes: readonly Lane[],
  timeS: Float64Array,
  view: Stretch,
): void {
  const plotPx = Math.max(1, width - GUTTER_PX)
  function rule(colour: string, ...box: [number, number, number, number]): void {
    context.fillStyle = themeColour(colour)
    context.fillRect(...(box.map(Math.round) as typeof box))
    context.fillStyle = themeColour('dim')
  }
  context.clearRect(0, 0, width, height)
  context.textBaseline = 'middle'
  context.textAlign = 'center'
  for (const { timeS: seconds, label } of timeTicks(...view, plotPx)) {
    const x = GUTTER_PX + (plotPx * (seconds - view[0])) / (view[1] - view[0])
    rule('panel', x, 0, 1, height - AXIS_PX)
    context.fillText(label, Math.min(x, width - 18), height - AXIS_PX / 2)
  }
  context.textAlign = 'right'
  for (const lane of lanes) {
    const ticks = linearTicks(lane.min, lane.max, (lane.height - TITLE_PX) / 18)
    for (const tick of ticks.filter(Number.isInteger)) {
      rule('panel', GUTTER_PX, yOf(lane, tick), plotPx, 1)
      context.fillText(formatNumber(tick), GUTTER_PX - 6, yOf(lane, tick))
    }
    rule('line', 0, lane.top + lane.height, width, 1)
    const path = tracePath(lane, timeS, view, plotPx)
    context.strokeStyle = context.fillStyle = themeColour(lane.isDerived ? 'control' : 'accent')
    Object.assign(context, { lineWidth: 1.4, lineJoin: 'round' })
    context.stroke(path)
    for (const x of [width, GUTTER_PX]) path.lineTo(x, yOf(lane, 0))
    context.globalAlpha = 0.08
    context.fill(path)
    context.globalAlpha = 1
  }
}
