import { formatNumber, linearTicks, rounded } from '../quantity.ts'
import { markup, type Html } from './html.ts'

export interface PlotSeries {
  name: string
  kind: 'line' | 'dashed' | 'bars' | 'marks' | 'points'
  /** A y that is not finite leaves a gap. */
  points: readonly (readonly [x: number, y: number])[]
  /** A vertical whisker for each point, such as a confidence interval. */
  ranges?: readonly (readonly [low: number, high: number])[]
  colour?: string
}

export interface Plot {
  title: string
  xLabel: string
  yLabel: string
  series: readonly PlotSeries[]
  /** Names for x = 0, 1, 2 …, in place of a numeric axis. */
  categories?: readonly string[]
  /** The categories are steps of a scale, so only as many are named as fit. */
  isScale?: boolean
  yRange?: readonly [number, number]
  width?: number
  height?: number
}

const COLOURS = ['#2f6fbd', '#c2410c', '#15803d', '#7e3fb2', '#a16207', '#0e7490']
const [LEFT, RIGHT, TOP, BOTTOM] = [46, 10, 8, 36]
const LETTER_WIDTH = 6.5
const LONGEST_NAME = 40

type Scale = (value: number) => number

function spanOf(values: readonly number[], padding: number): [number, number] {
  const known = values.filter(Number.isFinite)
  if (known.length === 0) return [0, 1]
  const [low, high] = [Math.min, Math.max].map((pick) => known.reduce((a, b) => pick(a, b)))
  const pad = high > low ? (high - low) * padding : 1
  return [low - pad, high + pad]
}

function scaleOf([low, high]: readonly [number, number], from: number, to: number): Scale {
  return (value) => {
    const share = Math.max(0, Math.min(1, (value - low) / (high - low)))
    return rounded(from + share * (to - from), 1)
  }
}

function pathOf({ kind, points, ranges }: PlotSeries, x: Scale, y: Scale, half: number): string {
  const steps = points.map(([atX, atY], i) => {
    if (!Number.isFinite(atY)) return ''
    const [px, py] = [x(atX), y(atY)]
    const whisker = ranges?.[i] ? `M${px} ${y(ranges[i][0])}V${y(ranges[i][1])}` : ''
    if (kind === 'bars') return `M${px - half} ${y(-Infinity)}V${py}h${2 * half}V${y(-Infinity)}z`
    if (kind === 'marks') return `M${px - half} ${py}h${2 * half}${whisker}`
    if (kind === 'points') return `M${px - 3} ${py}a3 3 0 1 0 6 0a3 3 0 1 0-6 0${whisker}`
    return `${Number.isFinite(points[i - 1]?.[1]) ? 'L' : 'M'}${px} ${py}`
  })
  return steps.join('')
}

function shortened(name: string): string {
  const letters = Array.from(name)
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name
}

/** Names that do not fit side by side slant down to the left, and take room there. */
function roomForNames(
  { categories = [], isScale }: Plot,
  width: number,
): { left: number; slot: number; slantHeight: number; stride: number } {
  const slotFrom = (left: number): number => (width - left - RIGHT) / (categories.length || 40)
  const widths = categories.map((name) => LETTER_WIDTH * (shortened(name).length + 1))
  const slots = Math.ceil(Math.max(1, ...widths) / slotFrom(LEFT))
  if (isScale || slots === 1)
    return { left: LEFT, slot: slotFrom(LEFT), slantHeight: 0, stride: slots }
  const reaches = widths.map((nameWidth) => Math.round(Math.SQRT1_2 * nameWidth))
  const overhangs = reaches.map((reach, i) => reach - (i + 0.5) * slotFrom(Math.max(...reaches)))
  const left = Math.ceil(Math.max(LEFT, ...overhangs))
  return { left, slot: slotFrom(left), slantHeight: Math.max(...reaches), stride: 1 }
}

/** A captioned figure with axes and a legend. */
export function svgPlot(plot: Plot): Html {
  const { title, xLabel, yLabel, series, categories, width = 720, height = 240 } = plot
  const points = series.flatMap((one) => one.points)
  const xs = points.map(([x]) => x)
  const ys = [...points.map(([, y]) => y), ...series.flatMap((one) => one.ranges?.flat() ?? [])]
  const xSpan: [number, number] = categories ? [-0.5, categories.length - 0.5] : spanOf(xs, 0.02)
  const ySpan = plot.yRange ?? spanOf(ys, 0.08)
  const { left, slot, slantHeight, stride } = roomForNames(plot, width)
  const [x, y] = [scaleOf(xSpan, left, width - RIGHT), scaleOf(ySpan, height - BOTTOM, TOP)]
  const xTicks = categories
    ? categories
        .map((name, at) => ({ at, name: shortened(name) }))
        .filter(({ at }) => at % stride < 1)
    : linearTicks(...xSpan, width / 70).map((at) => ({ at, name: formatNumber(at) }))

  const colourOf = (i: number): string => series[i].colour ?? COLOURS[i % COLOURS.length]
  const grid = linearTicks(ySpan[0], ySpan[1], 6).map(
    (at) =>
      markup`<path d="M${left} ${y(at)}H${width - RIGHT}" stroke="#e3e6ea"/><text x="${left - 5}" y="${y(at) + 4}" text-anchor="end">${formatNumber(at)}</text>`,
  )
  const names = xTicks.map(
    ({ at, name }) =>
      markup`<text transform="translate(${x(at)} ${height - BOTTOM + 14}) rotate(${slantHeight > 0 ? -45 : 0})" text-anchor="${slantHeight > 0 ? 'end' : 'middle'}">${name}</text>`,
  )
  const drawn = series.map((one, i) => {
    const fill = one.kind === 'bars' || one.kind === 'points' ? colourOf(i) : 'none'
    return markup`<path d="${pathOf(one, x, y, Math.round(0.38 * slot))}" fill="${fill}" stroke="${colourOf(i)}" stroke-width="${one.kind === 'bars' ? 0 : 1.8}" stroke-dasharray="${one.kind === 'dashed' ? '5 3' : 'none'}"/>`
  })
  const legend = series.map(
    ({ name }, i) => markup`<span><i style="background:${colourOf(i)}"></i>${name}</span>`,
  )
  return markup`<figure><figcaption>${title}</figcaption>
<svg viewBox="0 0 ${width} ${height + slantHeight}" role="img" aria-label="${title}" fill="#555e6a">${grid}${drawn}
<g text-anchor="middle">${names}<text x="${(left + width) / 2}" y="${height + slantHeight - 4}">${xLabel}</text>
<text transform="translate(${left - LEFT + 11} ${(height - BOTTOM) / 2}) rotate(-90)">${yLabel}</text></g></svg>
${series.length > 1 && markup`<div class="legend">${legend}</div>`}</figure>\n`
}
