import { formatCsv } from '../csv.ts'
import { rounded } from '../quantity.ts'
import { FIGURE_NAMES, FIGURES, SERIES_NAMES, type Measurement } from './metrics.ts'

export interface NamedMeasurement {
  name: string
  measurement: Measurement
}

/** One row for each moment of each sound. */
export function seriesCsv(sounds: readonly NamedMeasurement[]): string {
  const names = ['timeS', 'speedKmh', 'rpm', ...SERIES_NAMES] as const
  const header = names.map((name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`))
  const rows = sounds.flatMap(({ name, measurement: { series, calibrated } }) =>
    Array.from(series.timeS, (_, row) => [
      name,
      calibrated,
      ...names.map((column) => rounded(series[column]?.[row] ?? NaN, 4)),
    ]),
  )
  return formatCsv(['sound', 'calibrated', ...header], rows)
}

/** One row for each figure and band of each sound. */
export function figuresCsv(sounds: readonly NamedMeasurement[]): string {
  const rows = sounds.flatMap(({ name, measurement: { figures, missing, bands, calibrated } }) => [
    ...FIGURE_NAMES.map((figure) => {
      const { label, unit, method } = FIGURES[figure]
      return [name, calibrated, label, figures[figure], unit, missing[figure] ?? method]
    }),
    ...bands.map(({ hz, levelDb }) => [
      name,
      calibrated,
      `Band ${hz} Hz`,
      levelDb,
      'dB',
      'IEC 61260-1',
    ]),
  ])
  return formatCsv(['sound', 'calibrated', 'figure', 'value', 'unit', 'method'], rows)
}
