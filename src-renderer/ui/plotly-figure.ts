import type { Data, Layout } from 'plotly.js'
import { themeColour } from './canvas.ts'

type Settings = Record<string, unknown>

/** The only strings that keep Plotly's markup, so users' text must not be built into them. */
const TEMPLATES = ['hovertemplate', 'texttemplate']

function isSettings(value: unknown): value is Settings {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** A copy in which text is only text: Plotly reads tags and links in any string. */
function escaped(value: unknown): unknown {
  if (typeof value === 'string')
    return value.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
  if (Array.isArray(value)) return value.map(escaped)
  if (!isSettings(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      TEMPLATES.includes(key) ? item : escaped(item),
    ]),
  )
}

function merged(base: Settings, changes: Settings): Settings {
  const result = { ...base }
  for (const [key, change] of Object.entries(changes)) {
    const before = base[key]
    result[key] = isSettings(before) && isSettings(change) ? merged(before, change) : change
  }
  return result
}

function theme(): Settings {
  const axis = (): Settings => ({
    gridcolor: themeColour('line'),
    linecolor: themeColour('line-strong'),
    zerolinecolor: themeColour('line-strong'),
    automargin: true,
    title: { standoff: 6, font: { size: 11 } },
  })
  return {
    paper_bgcolor: themeColour('panel'),
    plot_bgcolor: themeColour('well'),
    font: { family: '"Inter Variable", sans-serif', size: 11, color: themeColour('dim') },
    colorway: ['accent', 'control', 'good', 'bad', 'text', 'dim'].map(themeColour),
    margin: { l: 8, r: 12, t: 12, b: 8 },
    legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom' },
    hoverlabel: {
      bgcolor: themeColour('raised'),
      bordercolor: themeColour('line-strong'),
      font: { color: themeColour('text') },
    },
    template: { layout: { xaxis: axis(), yaxis: axis() } },
  }
}

/** What Plotly is given: themed, escaped, and a copy, since Plotly writes into it. */
export function figureOf(
  data: readonly Data[],
  layout: Partial<Layout>,
): { data: Data[]; layout: Partial<Layout> } {
  return {
    data: escaped(data) as Data[],
    layout: merged(theme(), escaped(layout) as Settings),
  }
}
