import type { Progress } from '../api/call.ts'
import { excerpt } from '../dsp/excerpt.ts'
import { nextPowerOfTwo } from '../dsp/fft.ts'
import { powerToDb } from '../dsp/levels.ts'
import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { thirdOctaveBands } from '../dsp/third-octaves.ts'
import { hannWindow, type WindowType } from '../dsp/windows.ts'
import { toneAnalyser } from './tone-spectrum.ts'

/** Levels are in dBFS, where a full-scale sine is 0. */
export interface Spectrum {
  binHz: number
  /** The window's own resolution, which is coarser than the padded bins. */
  resolutionHz: number
  averageDb: Float32Array
  peakHoldDb: Float32Array
}

export interface BandLevel {
  nominalHz: number
  levelDb: number
}

/** Welch's average, and the largest level in each bin. The window shrinks to fit a short signal. */
export function averagedSpectrum(
  signal: Signal,
  window: WindowType,
  windowS: number,
  progress?: Progress,
): Spectrum {
  const { sampleRate, frames } = signal
  const size = Math.max(8, Math.min(frames, Math.round(windowS * sampleRate)))
  const { add, bins, restorePeaks } = toneAnalyser(window, size, 2)
  const spare = Math.max(0, frames - size)
  const count = Math.ceil(spare / (size / 4)) + 1
  const [sum, largest] = [new Float64Array(bins), new Float32Array(bins)]
  const [frame, power] = [new Float32Array(size), new Float32Array(bins)]
  for (let i = 0; i < count; i++) {
    add(signal.read(Math.round((i * spare) / (count - 1 || 1)), size, frame), power.fill(0), 1)
    for (let bin = 0; bin < bins; bin++) {
      sum[bin] += power[bin]
      if (power[bin] > largest[bin]) largest[bin] = power[bin]
    }
    progress?.(i / count, 'Averaging the spectrum')
  }
  return {
    binHz: sampleRate / 2 / bins,
    resolutionHz: sampleRate / size,
    averageDb: restorePeaks(Float32Array.from(sum, (total) => total / count)).map(powerToDb),
    peakHoldDb: restorePeaks(largest).map(powerToDb),
  }
}

/** Gives bins under 0.5 Hz wide; the lowest band is 4.6 Hz wide. */
const BAND_WINDOW_S = 2

/** Softens the cut at each end, which would otherwise spread into every band. */
const EDGE_FADE_S = 0.01

/**
 * The mean level in each one-third-octave band below Nyquist. The windows run past both ends, and
 * their squares add up to a constant, so every moment counts equally.
 */
export function thirdOctaveLevels(signal: Signal, progress?: Progress): BandLevel[] {
  const { sampleRate, frames } = signal
  const fadeS = Math.min(EDGE_FADE_S, durationS(signal) / 10)
  const faded = excerpt(signal, 0, durationS(signal), fadeS)
  const size = nextPowerOfTwo(BAND_WINDOW_S * sampleRate)
  const analyse = spectrumAnalyser(hannWindow(size))
  const sum = new Float64Array(size / 2)
  for (let start = (-3 * size) / 4; start < frames; start += size / 4) {
    const power = analyse(faded.read(start, size))
    for (let bin = 0; bin < sum.length; bin++) sum[bin] += power[bin]
    progress?.(Math.max(0, start) / frames, 'Summing the bands')
  }

  // A Hann window spreads a tone's power over 1.5 bins, and a fade keeps 3/8 of its energy.
  const windows = Math.max(1, frames - 1.25 * fadeS * sampleRate) / (size / 4)
  const binHz = sampleRate / size
  return thirdOctaveBands(20, Math.max(20_000, sampleRate / 2))
    .filter(({ centreHz }) => centreHz < sampleRate / 2)
    .map(({ nominalHz, lowHz, highHz }) => {
      const [low, high] = [lowHz / binHz + 0.5, Math.min(sum.length, highHz / binHz + 0.5)]
      let total = 0
      for (let bin = Math.floor(low); bin < high; bin++)
        total += sum[bin] * (Math.min(high, bin + 1) - Math.max(low, bin))
      return { nominalHz, levelDb: powerToDb(total / 1.5 / windows) }
    })
}
