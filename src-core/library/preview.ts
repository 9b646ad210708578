import { LOWEST_HZ, poolBins } from '../analysis/frequency-axis.ts'
import { THUMBNAIL } from '../api/catalogue.ts'
import { powerToDb } from '../dsp/levels.ts'
import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import type { Signal } from '../dsp/signal.ts'
import { hannWindow } from '../dsp/windows.ts'
import type { Drive } from '../vehicle/drive.ts'

/** Every preset is previewed along this: a second at rest, a full-throttle pull, and a lift. */
export const STANDARD_DRIVE: Drive = {
  timeS: Float64Array.of(0, 0.8, 1, 3.5, 6, 6.2, 8),
  columns: {
    speed: Float32Array.of(0, 0, 0, 70, 120, 120, 90),
    throttle: Float32Array.of(0, 0, 100, 100, 100, 0, 0),
    rpm: Float32Array.of(900, 900, 1000, 3900, 6000, 6000, 4500),
  },
}

const WINDOW = 4096
const TOP_HZ = 12_000

/** A small spectrogram, row by row from the top: decibels below its loudest point. */
export function thumbnailOf(signal: Signal): Uint8Array {
  const { width, height, rangeDb } = THUMBNAIL
  const analyse = spectrumAnalyser(hannWindow(WINDOW))
  const nyquistHz = signal.sampleRate / 2
  const column = new Float32Array(height)
  const levelsDb = new Float32Array(width * height)
  for (let x = 0; x < width; x++) {
    const power = analyse(
      signal.read(Math.round(((x + 0.5) / width) * signal.frames - WINDOW / 2), WINDOW),
    )
    poolBins(power, nyquistHz, [2 * LOWEST_HZ, Math.min(TOP_HZ, nyquistHz)], column)
    column.forEach((value, row) => (levelsDb[(height - 1 - row) * width + x] = powerToDb(value)))
  }
  const topDb = Math.max(-rangeDb, ...levelsDb)
  return Uint8Array.from(levelsDb, (level) => Math.min(rangeDb, topDb - level))
}
