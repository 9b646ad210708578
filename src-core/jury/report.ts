import { factList, markup, table, type Html } from '../report/html.ts'
import { reportPage } from '../report/page.ts'
import { svgPlot, type PlotSeries } from '../report/svg-plot.ts'
import type { PairResult } from './pair-results.ts'
import type { RatingResult } from './rating-results.ts'
import type { ListenerGroup, Results } from './results.ts'
import type { ListeningTest } from './schema.ts'
import { tablesOf } from './tables.ts'
import { describeTests } from './verdict.ts'

const BOX_HALF_WIDTH = 0.38
const BLUE = '#2f6fbd'

/** A box between the quartiles, split at the median, with whiskers to the extremes. */
function boxOutline(
  [low, first, median, third, high]: readonly number[],
  x: number,
): PlotSeries['points'] {
  const [left, right] = [x - BOX_HALF_WIDTH, x + BOX_HALF_WIDTH]
  // prettier-ignore
  return [
    [x, low], [x, first], [left, first], [left, third], [x, third], [x, high], [x, third], [right, third],
    [right, median], [left, median], [right, median], [right, first], [x, first], [x, NaN],
  ]
}

function plotsOf(result: RatingResult | PairResult): Html {
  const axes = { xLabel: 'Sound', categories: result.sounds.map(({ name }) => name) }
  if (!('f' in result)) {
    const points = result.sounds.map(({ score }, x) => [x, score] as const)
    return svgPlot({
      ...axes,
      title: 'Bradley-Terry scores',
      yLabel: 'Log odds',
      series: [{ name: 'Score', kind: 'points', points }],
    })
  }
  const boxes: PlotSeries = {
    name: 'Ratings',
    kind: 'line',
    colour: BLUE,
    points: result.sounds.flatMap(({ quartiles }, x) => boxOutline(quartiles, x)),
  }
  const means: PlotSeries = {
    name: 'Mean',
    kind: 'points',
    points: result.sounds.map(({ mean }, x) => [x, mean]),
    ranges: result.sounds.map(({ mean, halfWidth }) => [
      mean - (halfWidth ?? 0),
      mean + (halfWidth ?? 0),
    ]),
  }
  const intervals = svgPlot({
    ...axes,
    title: 'Means with Tukey’s intervals: sounds differ where these do not overlap',
    yLabel: 'Mean rating',
    series: [means],
  })
  return markup`${svgPlot({ ...axes, title: 'Quartiles and extremes', yLabel: 'Rating', series: [boxes] })}${result.p !== null && intervals}`
}

/** One printable page. Listeners are counted, not named. */
export function juryReport(
  test: ListeningTest,
  { listeners, ratings, choices, correlations }: Results,
  group?: ListenerGroup,
): string {
  const facts = factList([
    [
      'Design',
      test.design === 'rating' ? 'Ratings of one sound at a time' : 'Choices between pairs',
    ],
    ['Sounds', test.sounds.map(({ name }) => name).join(', ')],
    ['Method', test.method],
    [
      'Listeners',
      group
        ? `${listeners.length}, who answered “${group.answer}” to “${group.question}”`
        : listeners.length,
    ],
  ])
  const sections = [...ratings, ...choices].map((result) => {
    const tables = tablesOf(result, correlations).map(
      ({ title, header, rows, textColumns }) =>
        markup`<h3>${title}</h3>${table(header, rows, textColumns)}`,
    )
    const tests = 'f' in result && markup`<p class="note">${describeTests(result).join(' ')}</p>`
    return markup`<h2>${result.name}</h2><p>${result.summary}</p>${tests}${plotsOf(result)}${tables}`
  })
  return reportPage(test.name, [facts, sections])
}
