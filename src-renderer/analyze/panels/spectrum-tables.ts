import { formatNote } from '../../../src-core/analysis/axis-labels.ts'
import type { SpectrumPeak } from '../../../src-core/analysis/spectrum-peaks.ts'
import { rounded } from '../../../src-core/quantity.ts'
import { exportTable } from '../exports.ts'
import type { SoundSpectrum } from './spectra.ts'

/** Between bins, since the second sound's may lie elsewhere. Not a number past the last. */
function levelAt(levelsDb: Float32Array, bin: number): number {
  const [below, above] = [levelsDb[Math.floor(bin)], levelsDb[Math.ceil(bin)]]
  return below + (above - below) * (bin % 1)
}

function withDifference(first: number[], second?: number[]): number[] {
  return (second ? [...first, ...second, first[0] - second[0]] : first).map((level) =>
    rounded(level, 2),
  )
}

export function exportSpectrum([a, b]: SoundSpectrum[]): void {
  const header = ['frequency_hz', 'average_dbfs', 'peak_hold_dbfs']
  if (b) header.push('b_average_dbfs', 'b_peak_hold_dbfs', 'difference_db')
  const rows = Array.from(a.averageDb, (averageDb, bin) => {
    const second =
      b && [b.averageDb, b.peakHoldDb].map((levels) => levelAt(levels, bin * (a.binHz / b.binHz)))
    return [rounded(bin * a.binHz, 3), ...withDifference([averageDb, a.peakHoldDb[bin]], second)]
  })
  exportTable(' spectrum', header, rows)
}

export function exportBands([a, b]: SoundSpectrum[]): void {
  const header = ['band_hz', 'level_dbfs', ...(b ? ['b_level_dbfs', 'difference_db'] : [])]
  const rows = a.bands.map(({ nominalHz, levelDb }, band) => [
    nominalHz,
    ...withDifference([levelDb], b && [b.bands[band]?.levelDb ?? NaN]),
  ])
  exportTable(' third octaves', header, rows)
}

export function exportPeaks(peaks: SpectrumPeak[]): void {
  const rows = peaks.map(({ hz, levelDb }) => [rounded(hz, 2), rounded(levelDb, 2), formatNote(hz)])
  exportTable(' peaks', ['frequency_hz', 'level_dbfs', 'note'], rows)
}
