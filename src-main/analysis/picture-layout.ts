import type { FrequencyScale } from '../../src-core/analysis/frequency-axis.ts'
import type { WindowType } from '../../src-core/dsp/windows.ts'

/** What is left out is fitted to the first sound. */
export interface PictureSettings {
  width: number
  height: number
  startS?: number
  endS?: number
  scale: FrequencyScale
  lowHz?: number
  highHz?: number
  window: WindowType
  windowSize?: number
  topDb?: number
  rangeDb: number
}

export const MARGIN = { left: 72, right: 68, top: 30, between: 8, bottom: 30 }

/** In pixels. `columns` and `rows` are the size of each spectrogram. */
export interface PictureLayout {
  width: number
  height: number
  paneHeight: number
  waveHeight: number
  columns: number
  rows: number
}

export function pictureLayout(width: number, height: number, panes: number): PictureLayout {
  const paneHeight = Math.floor(height / panes)
  const inner = Math.max(8, paneHeight - MARGIN.top - MARGIN.between - MARGIN.bottom)
  const waveHeight = Math.round(inner / 7)
  const columns = width - MARGIN.left - MARGIN.right
  return { width, height, paneHeight, waveHeight, columns, rows: inner - waveHeight }
}
