import type { Data, Layout } from 'plotly.js'
import type { PairResult } from '../../src-core/jury/pair-results.ts'
import type { RatingResult } from '../../src-core/jury/rating-results.ts'
import { themeColour } from '../ui/canvas.ts'

export interface Chart {
  label: string
  data: Data[]
  layout: Partial<Layout>
}

const LABEL_START = 16
const LABEL_END = 11

/** The whole scale, so that a small difference does not look like a large one. */
const RATING_RANGE = [-2, 102]

/** Versions of one sound differ at the end of their names. */
function shortened(name: string): string {
  const letters = Array.from(name)
  if (letters.length <= LABEL_START + LABEL_END + 1) return name
  return [...letters.slice(0, LABEL_START), '…', ...letters.slice(-LABEL_END)].join('')
}

/** Sounds run down the side, at numbered places, so that no name is read as a number or a date. */
function layoutFor(names: readonly string[], title: string, range?: number[]): Partial<Layout> {
  return {
    showlegend: false,
    xaxis: { title: { text: title }, range },
    yaxis: {
      tickvals: [...names.keys()],
      ticktext: names.map((name) => `${shortened(name)} `),
      range: [names.length - 0.5, -0.5],
      zeroline: false,
      fixedrange: true,
    },
  }
}

function ratingCharts({ name, sounds, p }: RatingResult): Chart[] {
  const names = sounds.map((sound) => sound.name)
  const color = themeColour('accent')
  const boxes = sounds.map(({ values }, y): Data => ({
    type: 'box',
    x: values,
    y: values.map(() => y),
    orientation: 'h',
    hoverinfo: 'x',
    marker: { color, size: 4 },
    line: { width: 1.2 },
  }))
  const intervals: Data = {
    type: 'scatter',
    mode: 'markers',
    x: sounds.map(({ mean }) => mean),
    y: [...names.keys()],
    error_x: { type: 'data', array: sounds.map(({ halfWidth }) => halfWidth ?? 0) },
    hoverinfo: 'x',
    marker: { color: themeColour('control'), size: 8 },
  }
  // An imported table may be on a short scale, such as 1 to 7.
  const isShortScale = sounds.every(({ values }) => values.every((value) => value <= 10))
  const box = {
    label: `Box plot of ${name}`,
    data: boxes,
    layout: layoutFor(names, 'Rating', isShortScale ? undefined : RATING_RANGE),
  }
  const tukey = {
    label: `Tukey intervals of ${name}`,
    data: [intervals],
    layout: layoutFor(names, 'Mean rating: sounds differ where the bars do not overlap'),
  }
  return p === null ? [box] : [box, tukey]
}

function pairCharts({ name, sounds }: PairResult): Chart[] {
  const bars: Data = {
    type: 'bar',
    orientation: 'h',
    x: sounds.map(({ score }) => score),
    y: [...sounds.keys()],
    hoverinfo: 'x',
  }
  return [
    {
      label: `Bradley-Terry scores of ${name}`,
      data: [bars],
      layout: layoutFor(
        sounds.map((sound) => sound.name),
        'Bradley-Terry score, log odds',
      ),
    },
  ]
}

export function chartsOf(result: RatingResult | PairResult): Chart[] {
  return 'f' in result ? ratingCharts(result) : pairCharts(result)
}
