import type { Data, Layout } from 'plotly.js'
import {
  hzAtPosition,
  pixelEdges,
  poolBetween,
  positionOfHz,
  type FrequencyAxis,
} from '../../../src-core/analysis/frequency-axis.ts'
import type { SpectrumPeak } from '../../../src-core/analysis/spectrum-peaks.ts'
import { formatHz, logTicks } from '../../../src-core/quantity.ts'
import { themeColour } from '../../ui/canvas.ts'
import type { SoundSpectrum } from './spectra.ts'

export interface Figure {
  data: Data[]
  layout: Partial<Layout>
}

const POINTS = 1500
const SOUND_COLOURS = ['accent', 'control']

/** A label's room, as shares of the chart's width and height. */
const LABEL_SIZE = [0.22, 0.1]

/** `headroomDb` is the least room above the loudest level. */
function levelAxis(
  loudestDb: number,
  rangeDb: number,
  headroomDb: number,
): Partial<Layout['yaxis']> {
  const topDb = 10 * Math.ceil((Math.max(loudestDb, -120) + headroomDb) / 10)
  return { title: { text: 'dBFS' }, range: [topDb - headroomDb - rangeDb, topDb], zeroline: false }
}

/** A wide axis has room only for the powers of ten, and a narrow one gets Plotly's own. */
function logAxisTicks({ lowHz, highHz }: FrequencyAxis): number[] | undefined {
  const decades = Math.log10(highHz / lowHz)
  if (decades <= 1) return undefined
  return logTicks(lowHz, highHz).filter((hz) => decades < 3.2 || String(hz).startsWith('1'))
}

function brief(hz: number): string {
  return hz >= 1000 ? `${hz / 1000}k` : String(hz)
}

/** The peaks whose labels do not cover a stronger one's. */
function labelled(peaks: SpectrumPeak[], axis: FrequencyAxis, rangeDb: number): SpectrumPeak[] {
  const kept: SpectrumPeak[] = []
  for (const peak of peaks) {
    const isClear = (other: SpectrumPeak): boolean =>
      Math.abs(positionOfHz(peak.hz, axis) - positionOfHz(other.hz, axis)) > LABEL_SIZE[0] ||
      Math.abs(peak.levelDb - other.levelDb) / rangeDb > LABEL_SIZE[1]
    if (kept.every(isClear)) kept.push(peak)
  }
  return kept
}

export function spectrumFigure(
  spectra: SoundSpectrum[],
  peaks: SpectrumPeak[],
  shown: FrequencyAxis,
  rangeDb: number,
  hasPeakHold: boolean,
): Figure {
  const isLog = shown.scale !== 'linear'
  const axis = isLog
    ? ({ ...shown, scale: 'log', lowHz: shown.lowHz || Math.min(20, shown.highHz / 10) } as const)
    : shown
  const x = Array.from({ length: POINTS }, (_, i) => hzAtPosition((i + 0.5) / POINTS, axis))
  let loudestDb = -Infinity
  const curves = spectra.flatMap(({ binHz, averageDb, peakHoldDb }, index) =>
    [averageDb, ...(hasPeakHold ? [peakHoldDb] : [])].map((levelsDb, isHeld): Data => {
      const pooled = new Float32Array(POINTS)
      poolBetween(levelsDb, pixelEdges(axis, POINTS, binHz), pooled)
      const y = pooled.subarray(0, x.findLastIndex((hz) => hz < binHz * (levelsDb.length - 1)) + 1)
      loudestDb = Math.max(loudestDb, ...y)
      const name = `${spectra.length > 1 ? `${'AB'[index]}: ` : ''}${isHeld ? 'Peak hold' : 'Average'}`
      const line = { color: themeColour(SOUND_COLOURS[index]), width: isHeld ? 1 : 1.5 }
      return {
        x,
        y,
        name,
        line,
        mode: 'lines',
        opacity: isHeld ? 0.4 : 1,
        hovertemplate: '%{x:.1f} Hz, %{y:.1f} dBFS',
      }
    }),
  )
  const annotations = labelled(peaks, axis, rangeDb).map(({ hz, levelDb }) => ({
    x: isLog ? Math.log10(hz) : hz,
    y: levelDb,
    text: formatHz(hz),
    ax: 0,
    ay: -26,
    arrowhead: 0,
    arrowwidth: 1,
    arrowcolor: themeColour('dim'),
    bgcolor: themeColour('well'),
    borderpad: 0,
    font: { color: themeColour('text'), size: 10 },
  }))
  const marks: Data = {
    x: peaks.map(({ hz }) => hz),
    y: peaks.map(({ levelDb }) => levelDb),
    mode: 'markers',
    marker: { color: themeColour('text'), size: 4 },
    showlegend: false,
    hoverinfo: 'skip',
  }
  const range = [axis.lowHz, axis.highHz].map((hz) => (isLog ? Math.log10(hz) : hz))
  const tickvals = isLog ? logAxisTicks(axis) : undefined
  const xaxis = {
    type: isLog ? 'log' : 'linear',
    range,
    title: { text: 'Hz' },
    tickvals,
    ticktext: tickvals?.map(brief),
    tickangle: 0,
  } as const
  return {
    data: [...curves, marks],
    layout: {
      annotations,
      xaxis,
      yaxis: levelAxis(loudestDb, rangeDb, 0.2 * rangeDb),
    },
  }
}

export function bandFigure(spectra: SoundSpectrum[], rangeDb: number): Figure {
  const levels = spectra.flatMap(({ bands }) => bands.map(({ levelDb }) => levelDb))
  const yaxis = levelAxis(Math.max(...levels), rangeDb, 0)
  const floorDb = Number(yaxis.range?.[0])
  const data = spectra.map(({ bands }, index): Data => {
    const bar = { type: 'bar', base: floorDb, name: 'AB'[index] } as const
    return {
      ...bar,
      x: bands.map(({ nominalHz }) => brief(nominalHz)),
      y: bands.map(({ levelDb }) => Math.max(0, levelDb - floorDb)),
      customdata: bands.map(({ levelDb }) => levelDb),
      marker: { color: themeColour(SOUND_COLOURS[index]) },
      hovertemplate: '%{x} Hz, %{customdata:.1f} dBFS<extra></extra>',
    }
  })
  const tickvals = [31.5, 125, 500, 2000, 8000, 31_500].map(brief)
  return {
    data,
    layout: {
      xaxis: { type: 'category', title: { text: 'Hz' }, tickvals },
      yaxis,
      showlegend: spectra.length > 1,
    },
  }
}
