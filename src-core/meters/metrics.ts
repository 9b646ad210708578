export interface Metric {
  label: string
  unit: string
  decimals: number
  method: string
  /** Its value does not depend on the calibration. */
  relative?: boolean
}

function level(label: string, unit: string): Metric {
  return { label, unit, decimals: 1, method: 'IEC 61672-1' }
}

function metric(label: string, unit: string, decimals: number, method: string): Metric {
  return { label, unit, decimals, method }
}

function relative(label: string, unit: string, decimals: number, method: string): Metric {
  return { label, unit, decimals, method, relative: true }
}

const OVER_TIME = 'ISO 532-1, time-varying'
const LINE = 'Not a standard: a straight line through LAF against RPM, or else speed, or else time'
const ORDER = 'Not a standard: half orders up to 64, over 16 turns of the shaft'

// prettier-ignore
const SHARED = {
  sharpnessAcum: metric('Sharpness', 'acum', 2, 'DIN 45692'),
  roughnessAsper: metric('Roughness', 'asper', 2, 'Not a standard: after Daniel and Weber'),
  fluctuationVacil: metric('Fluctuation strength', 'vacil', 2, 'Not a standard: the roughness model at 0.25 to 48 Hz, after Fastl and Zwicker'),
  toneToNoiseDb: relative('Tone-to-noise ratio', 'dB', 1, 'After ECMA-418-1, with a fixed width for each tone'),
  impulsiveness: relative('Impulsiveness', '', 2, 'Not a standard: kurtosis of the A-weighted sound over 0.5 s; noise gives 3'),
  dominantOrder: relative('Dominant order', '', 1, ORDER),
  lowOrdersDb: metric('Low orders, 0.5 to 6', 'dB', 1, ORDER),
}

/** The single figures for a whole sound. */
export const FIGURES = {
  laeqDb: level('Equivalent level, LAeq', 'dB(A)'),
  lafMaxDb: level('Maximum level, LAFmax', 'dB(A)'),
  lasMaxDb: level('Maximum level, LASmax', 'dB(A)'),
  lceqDb: level('Equivalent level, LCeq', 'dB(C)'),
  lcfMaxDb: level('Maximum level, LCFmax', 'dB(C)'),
  lcsMaxDb: level('Maximum level, LCSmax', 'dB(C)'),
  leqDb: level('Equivalent level, LZeq', 'dB'),
  lzfMaxDb: level('Maximum level, LZFmax', 'dB'),
  lzsMaxDb: level('Maximum level, LZSmax', 'dB'),
  loudnessSone: metric('Loudness', 'sone', 2, 'ISO 532-1, stationary'),
  loudnessPhon: metric('Loudness level', 'phon', 1, 'ISO 532-1, stationary'),
  maxLoudnessSone: metric('Maximum loudness', 'sone', 2, OVER_TIME),
  n5LoudnessSone: metric('Loudness exceeded 5 % of the time', 'sone', 2, OVER_TIME),
  ...SHARED,
  toneHz: relative('Clearest tone', 'Hz', 1, SHARED.toneToNoiseDb.method),
  linearityDb: relative('Linearity, RMS deviation', 'dB', 2, LINE),
  linearityR2: relative('Linearity, R²', '', 3, LINE),
} satisfies Record<string, Metric>

/** What is read over time. */
export const SERIES = {
  lafDb: level('Level, A, fast', 'dB(A)'),
  lasDb: level('Level, A, slow', 'dB(A)'),
  lcfDb: level('Level, C, fast', 'dB(C)'),
  lcsDb: level('Level, C, slow', 'dB(C)'),
  lzfDb: level('Level, Z, fast', 'dB'),
  lzsDb: level('Level, Z, slow', 'dB'),
  loudnessSone: metric('Loudness', 'sone', 2, OVER_TIME),
  ...SHARED,
} satisfies Record<string, Metric>

export const AXES = {
  timeS: { label: 'Time', unit: 's' },
  speedKmh: { label: 'Speed', unit: 'km/h' },
  rpm: { label: 'RPM', unit: 'rpm' },
}

export type FigureName = keyof typeof FIGURES
export type SeriesName = keyof typeof SERIES
export type AxisName = keyof typeof AXES

export const FIGURE_NAMES = Object.keys(FIGURES) as FigureName[]
export const SERIES_NAMES = Object.keys(SERIES) as SeriesName[]

export interface Measurement {
  durationS: number
  fullScalePa: number
  calibrated: boolean
  /** Null where the sound does not allow one. */
  figures: Record<FigureName, number | null>
  /** Why each null figure is missing. */
  missing: Partial<Record<FigureName, string>>
  /** Unweighted equivalent levels. */
  bands: { hz: number; levelDb: number }[]
  /** Stationary, in sone/Bark at 0.1 to 24 Bark. */
  specificLoudness: number[]
  /** Columns of equal length, with NaN where there is no reading. */
  series: Record<SeriesName | 'timeS', Float64Array> & Partial<Record<AxisName, Float64Array>>
  warnings: string[]
}

export function formatMetric({ decimals, unit }: Metric, value: number): string {
  return `${value.toFixed(decimals)} ${unit}`.trim()
}
