import { expect, it } from 'vitest'
import { factList, table } from '../../../src-core/report/html.ts'
import { reportPage } from '../../../src-core/report/page.ts'
import { svgPlot } from '../../../src-core/report/svg-plot.ts'

const NAME = '"><script>alert(1)</script>'

it('keeps a name as text wherever it stands', () => {
  const series = [0, 1].map((y) => ({ name: NAME, kind: 'bars', points: [[0, y]] }))
  const plot = svgPlot({ title: NAME, xLabel: NAME, yLabel: NAME, categories: [NAME], series })
  const page = reportPage(NAME, [NAME, plot, table([NAME], [[NAME]]), factList([[NAME, NAME]])])
  expect(page).not.toContain('<script')
  expect(page).toContain('<h1>&#34;&#62;&#60;script&#62;alert(1)')
})

it('breaks a line where a value is missing', () => {
  const points = [1, 2, NaN, 3, 4].map((y, x) => [x, y])
  const series = [{ name: 'a', kind: 'line', points }]
  const { markup } = svgPlot({ title: '', xLabel: '', yLabel: '', series })
  expect(markup).not.toContain('NaN')
  expect(markup).toMatch(/d="M[\d. ]+L[\d. ]+M[\d. ]+L[\d. ]+"/)
})

it.each([
  ['long', (i) => `Granular ${i}: percussive tones`],
  ['short', (i) => `EV ${i}`],
])('names every one of 24 sounds in full, with %s names', (_, nameOf) => {
  const categories = Array.from({ length: 24 }, (_, i) => nameOf(i + 1))
  const series = [{ name: 'a', kind: 'points', points: categories.map((_, x) => [x, x]) }]
  const { markup } = svgPlot({ title: '', xLabel: '', yLabel: '', categories, series })
  expect(categories.filter((name) => !markup.includes(`>${name}<`))).toEqual([])
})
