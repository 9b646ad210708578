import { nextPowerOfTwo } from '../dsp/fft.ts'
import { spectrumAdder, type SpectrumAdder } from '../dsp/power-spectrum.ts'
import { cosineWeights, windowOf, type WindowType } from '../dsp/windows.ts'

/** A spectrum in which a steady tone reads the same between bins as on one. */
export interface ToneAnalyser {
  bins: number
  add: SpectrumAdder
  /** Raises each local maximum of a power spectrum, or of a mean of them, to its tone's level. */
  restorePeaks(power: Float32Array): Float32Array
}

const TABLE_STEPS = 128

/** The window's power response, at a distance in units of its resolution. */
function responseAt(type: WindowType, distance: number): number {
  const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x))
  const weights = cosineWeights(type)
  const sum = weights.reduce(
    (total, weight, k) => total + weight * (sinc(distance - k) + sinc(distance + k)),
    0,
  )
  return (sum / (2 * weights[0])) ** 2
}

/**
 * A tone off a bin's centre makes the two neighbours unequal. This gives the power that it lost,
 * by their difference in amplitude as a share of the peak's.
 */
function scallopGains(type: WindowType, binWidth: number): Float32Array {
  const gains = new Float32Array(TABLE_STEPS + 1)
  for (let step = 0, filled = 0; step <= 2 * TABLE_STEPS; step++) {
    const offset = step / (4 * TABLE_STEPS)
    const [before, at, after] = [1, 0, -1].map((bin) => responseAt(type, (bin + offset) * binWidth))
    const index = Math.round(TABLE_STEPS * (Math.sqrt(after / at) - Math.sqrt(before / at)))
    if (index >= filled) gains.fill(1 / at, filled)
    filled = Math.max(filled, index + 1)
  }
  return gains
}

function restorePeaks(power: Float32Array, gains: Float32Array): Float32Array {
  let before = power[0]
  for (let bin = 1; bin < power.length - 1; bin++) {
    const at = power[bin]
    if (at > before && at >= power[bin + 1]) {
      const tilt = Math.abs(Math.sqrt(power[bin + 1] / at) - Math.sqrt(before / at))
      power[bin] = at * gains[(TABLE_STEPS * tilt + 0.5) | 0]
    }
    before = at
  }
  return power
}

/** Tile after tile asks for the same one. */
let latest: { key: string; analyser: ToneAnalyser } | undefined

/** `padding` multiplies the transform's length, which draws a tone's shape more smoothly. */
export function toneAnalyser(type: WindowType, size: number, padding: 1 | 2): ToneAnalyser {
  const key = [type, size, padding].join()
  if (latest?.key === key) return latest.analyser
  // Unpadded, a rectangular window's neighbours say too little about where a tone lies.
  const fftSize = nextPowerOfTwo(Math.max(32, size * (type === 'rectangular' ? 2 : padding)))
  const gains = scallopGains(type, size / fftSize)
  const analyser: ToneAnalyser = {
    bins: fftSize / 2,
    add: spectrumAdder(windowOf(type, size), fftSize),
    restorePeaks: (power) => restorePeaks(power, gains),
  }
  latest = { key, analyser }
  return analyser
}
