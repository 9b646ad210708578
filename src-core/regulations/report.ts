import { factList, markup, table, type Html } from '../report/html.ts'
import { reportPage } from '../report/page.ts'
import { svgPlot, type PlotSeries } from '../report/svg-plot.ts'
import {
  describeDips,
  DISCLAIMER,
  formatCheck,
  type Check,
  type ConditionResult,
  type RuleVerdict,
  type Verdict,
} from './verdict.ts'

const HALF = { width: 360, height: 200 }

function outcome(pass: boolean): Html {
  return pass ? markup`<span class="pass">Pass</span>` : markup`<span class="fail">Fail</span>`
}

function checkTable(checks: readonly Check[]): Html {
  const rows = checks.map((check) => {
    const { value, limit, margin } = formatCheck(check)
    const mark = check.unconfirmed.length > 0 && ' *'
    const name = markup`${check.name}${mark}<br><small>${check.detail}</small>`
    return [name, value, limit, margin, outcome(check.pass)]
  })
  return table(['Check', 'Value', 'Limit', 'Margin', 'Result'], rows)
}

function indexed(values: readonly (number | null)[]): PlotSeries['points'] {
  return values.map((value, i) => [i, value ?? NaN])
}

function bandPlot(bandsHz: number[], { label, overallDb, bandsDb, limits }: ConditionResult): Html {
  const topDb = 10 * Math.ceil(Math.max(60, ...bandsDb) / 10 + 0.2)
  return svgPlot({
    ...HALF,
    title: `${label}: ${overallDb.toFixed(1)} dB(A)`,
    xLabel: 'Band, Hz',
    yLabel: 'dB(A)',
    yRange: [Math.min(20, topDb - 60), topDb],
    categories: bandsHz.map(String),
    isScale: true,
    series: [
      { name: 'Level', kind: 'bars', points: indexed(bandsDb), colour: '#9dbde6' },
      ...limits.map(({ option, minimaDb }): PlotSeries => {
        return { name: `Minimum, ${option}`, kind: 'marks', points: indexed(minimaDb) }
      }),
    ],
  })
}

function speedPlots({ sweep, shift }: RuleVerdict): Html[] {
  const plot = (title: string, yLabel: string, ...series: PlotSeries[]): Html =>
    svgPlot({ ...HALF, title, xLabel: 'Speed, km/h', yLabel, series })
  const along = (
    name: string,
    kind: PlotSeries['kind'],
    values: (number | null)[],
  ): PlotSeries => ({
    name,
    kind,
    points: values.map((value, i) => [sweep[i].speedKmh, value ?? NaN]),
  })
  const levels = sweep.map(({ overallDb }) => overallDb)
  const margins = sweep.map(({ marginDb }) => marginDb)
  const zeros = sweep.map(() => 0)
  const points = shift?.points.map(({ speedKmh, hz }) => [speedKmh, hz] as const)
  return [
    ...(points ? [plot('Shifting tone', 'Hz', { name: 'Tone', kind: 'points', points })] : []),
    ...(sweep.length > 0
      ? [
          plot('Level across the speeds', 'LAeq, dB(A)', along('Level', 'line', levels)),
          plot(
            'Margin across the speeds',
            'dB',
            along('Least margin', 'line', margins),
            along('Limit', 'dashed', zeros),
          ),
        ]
      : []),
  ]
}

function section(rule: RuleVerdict): Html {
  const bands = rule.conditions.map((condition) => bandPlot(rule.bandsHz, condition))
  const others = markup`<h3>The other band option, which does not count</h3>${checkTable(rule.alternatives)}`
  return markup`<h2>${rule.name}: ${outcome(rule.pass)}</h2>
${checkTable(rule.checks)}<p>${describeDips(rule)}</p>
<div class="columns">${bands}${speedPlots(rule)}</div>${rule.alternatives.length > 0 && others}`
}

export function verdictReport(verdict: Verdict, date: Date): string {
  const items = (texts: string[]): Html =>
    markup`<ul>${texts.map((text) => markup`<li>${text}</li>`)}</ul>`
  const facts = factList([
    ['Result', outcome(verdict.pass)],
    ...verdict.setUp,
    ['Date', date.toISOString().slice(0, 10)],
  ])
  const unconfirmed = markup`<h2>* Unconfirmed</h2>
<p>The marked checks rest on these points, which have not been compared with the official text.</p>
${items(verdict.unconfirmed)}`
  return reportPage('Revsmith pre-check', [
    markup`<p class="note">${DISCLAIMER}</p>`,
    facts,
    verdict.warnings.length > 0 && items(verdict.warnings),
    verdict.rules.map(section),
    verdict.unconfirmed.length > 0 && unconfirmed,
  ])
}
