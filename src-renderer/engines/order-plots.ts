import type { Data, Layout } from 'plotly.js'
import { COLOUR_MAP } from '../../src-core/analysis/colour-map.ts'
import { levelsAt, rpmSpan } from '../../src-core/models/map-edits.ts'
import {
  MODEL_FLOOR_DB,
  modelGain,
  modelLevelDb,
  NOISE_BAND_COUNT,
  NOISE_EDGES_HZ,
} from '../../src-core/models/noise-bands.ts'
import { isOrderHeard } from '../../src-core/models/order-map.ts'
import { keepStrongestOrders } from '../../src-core/models/shrink.ts'
import { themeColour } from '../ui/canvas.ts'
import { MAP_RANGE_DB, rowsOf, type MapView } from './draw-map.ts'

export interface Figure {
  data: Data[]
  layout: Partial<Layout>
}

const RPM_STEPS = 300
const HZ_STEPS = 320
const PLOTTED_ORDERS = 4

const RPM_AXIS = { title: { text: 'Engine speed, rpm' } }

function colourScale(): [number, string][] {
  const bytes = new Uint8Array(COLOUR_MAP.buffer)
  return Array.from({ length: 16 }, (_, step) => [
    step / 15,
    `rgb(${bytes.subarray(68 * step, 68 * step + 3).join()})`,
  ])
}

/** Frequency against RPM: orders are rays, and resonances level stripes. */
export function campbellFigure(view: MapView): Figure {
  const { map } = view
  const [layer, [low, high]] = [map.layers[view.layer], rpmSpan(map)]
  const noiseRows = rowsOf({ ...view, part: 'noise' })
  const binHz = Math.min(20_000, (1.03 * Math.max(...map.orders) * high) / 60) / HZ_STEPS
  const x = Array.from(
    { length: RPM_STEPS },
    (_, step) => low + ((high - low) * step) / (RPM_STEPS - 1),
  )
  const y = Array.from({ length: HZ_STEPS }, (_, bin) => bin * binHz)
  const bands = y.map((hz) => NOISE_EDGES_HZ.findLastIndex((edgeHz) => edgeHz <= hz))
  const columns = x.map((rpm) => {
    const noiseDb = levelsAt(layer, noiseRows, rpm)
    const powers = bands.map((band) =>
      band < 0 || band >= NOISE_BAND_COUNT || map.solo?.length
        ? 0
        : (2 * modelGain(noiseDb[band]) ** 2 * binHz) /
          (NOISE_EDGES_HZ[band + 1] - NOISE_EDGES_HZ[band]),
    )
    levelsAt(layer, layer.levelsDb, rpm).forEach((levelDb, index) => {
      const bin = Math.round((map.orders[index] * rpm) / 60 / binHz)
      if (bin < HZ_STEPS && isOrderHeard(map, map.orders[index]))
        powers[bin] += modelGain(levelDb) ** 2
    })
    return powers.map(modelLevelDb)
  })
  const heatmap: Data = {
    type: 'heatmap',
    x,
    y,
    z: y.map((_, bin) => columns.map((column) => column[bin])),
    zmin: MAP_RANGE_DB[0],
    zmax: MAP_RANGE_DB[1],
    zsmooth: 'fast',
    colorscale: colourScale(),
    colorbar: { ticksuffix: ' dB', thickness: 10, outlinewidth: 0 },
    hovertemplate: '%{x:.0f} rpm, %{y:.0f} Hz: %{z:.1f} dB<extra></extra>',
  }
  return {
    data: [heatmap],
    layout: { xaxis: RPM_AXIS, yaxis: { title: { text: 'Frequency, Hz' } } },
  }
}

/** The chosen order and the strongest few, under the level of everything together. */
export function orderLevelFigure(view: MapView, chosen: number): Figure {
  const { map } = view
  const { rpm, levelsDb } = map.layers[view.layer]
  const power = (row: number[]): number =>
    row.reduce((sum, levelDb) => sum + modelGain(levelDb) ** 2, 0)
  const line = (name: string, levels: number[], style: object = {}): Data => ({
    type: 'scatter',
    mode: rpm.length > 8 ? 'lines' : 'lines+markers',
    name,
    x: rpm,
    y: levels.map((levelDb) => (levelDb > MODEL_FLOOR_DB ? levelDb : null)),
    line: { width: 1.5, ...style },
    hovertemplate: '%{x:.0f} rpm: %{y:.1f} dB',
  })
  const overall = rowsOf({ ...view, part: 'noise' }).map((noise, row) =>
    modelLevelDb(power(levelsDb[row]) + 2 * power(noise)),
  )
  const orders = [...new Set([chosen, ...keepStrongestOrders(map, PLOTTED_ORDERS).orders])]
  const lines = orders.map((order, place) =>
    line(
      `Order ${order}`,
      levelsDb.map((row) => row[map.orders.indexOf(order)]),
      { width: place === 0 ? 2.5 : 1.25 },
    ),
  )
  const top = Math.max(...overall)
  return {
    data: [...lines, line('Overall', overall, { color: themeColour('dim'), dash: 'dot' })],
    layout: {
      xaxis: RPM_AXIS,
      yaxis: { title: { text: 'Level, dB re a full-scale sine' }, range: [top - 70, top + 5] },
    },
  }
}
