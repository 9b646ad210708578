import type { Progress } from '../api/call.ts'
import { nextPowerOfTwo } from '../dsp/fft.ts'
import { powerToDb } from '../dsp/levels.ts'
import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import type { Signal } from '../dsp/signal.ts'
import { hannWindow } from '../dsp/windows.ts'
import { LOWEST_HZ, poolBins } from './frequency-axis.ts'

const WINDOW_S = 0.15

/** Levels in dBFS on a logarithmic frequency axis, row by row from the top. */
export function spectrogram(
  signal: Signal,
  width: number,
  height: number,
  progress?: Progress,
): Float32Array {
  const size = nextPowerOfTwo(WINDOW_S * signal.sampleRate)
  const analyse = spectrumAnalyser(hannWindow(size), 2 * size)
  const levelsDb = new Float32Array(width * height)
  const column = new Float32Array(height)
  for (let x = 0; x < width; x++) {
    const power = analyse(
      signal.read(Math.round(((x + 0.5) / width) * signal.frames - size / 2), size),
    )
    poolBins(power, signal.sampleRate / 2, [LOWEST_HZ, signal.sampleRate / 2], column)
    for (let y = 0; y < height; y++) levelsDb[y * width + x] = powerToDb(column[height - 1 - y])
    progress?.(x / width, 'Drawing the spectrogram')
  }
  return levelsDb
}
