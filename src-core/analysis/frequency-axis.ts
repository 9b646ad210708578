import { linearTicks, logTicks } from '../quantity.ts'

export const LOWEST_HZ = 20

export type FrequencyRange = readonly [lowHz: number, highHz: number]

export const FREQUENCY_SCALES = ['log', 'linear', 'mel'] as const
export type FrequencyScale = (typeof FREQUENCY_SCALES)[number]

export interface FrequencyAxis {
  scale: FrequencyScale
  lowHz: number
  highHz: number
}

/** Mel is proportional to ln(1 + f / 700 Hz). */
const WARPS: Record<FrequencyScale, { to(hz: number): number; from(warped: number): number }> = {
  linear: { to: (hz) => hz, from: (hz) => hz },
  log: { to: (hz) => Math.log(Math.max(hz, 1e-3)), from: Math.exp },
  mel: { to: (hz) => Math.log1p(hz / 700), from: (warped) => 700 * Math.expm1(warped) },
}

export function wholeAxis(scale: FrequencyScale, sampleRate: number): FrequencyAxis {
  return { scale, lowHz: scale === 'log' ? LOWEST_HZ : 0, highHz: sampleRate / 2 }
}

/** From 0 at the bottom of the axis to 1 at its top. */
export function positionOfHz(hz: number, { scale, lowHz, highHz }: FrequencyAxis): number {
  const { to } = WARPS[scale]
  return (to(hz) - to(lowHz)) / (to(highHz) - to(lowHz))
}

export function hzAtPosition(position: number, { scale, lowHz, highHz }: FrequencyAxis): number {
  const { to, from } = WARPS[scale]
  return from(to(lowHz) + position * (to(highHz) - to(lowHz)))
}

/** Where a frequency lies on a logarithmic axis, from 0 to 1. */
export function logPosition(hz: number, [lowHz, highHz]: FrequencyRange): number {
  return Math.log(hz / lowHz) / Math.log(highHz / lowHz)
}

const TICK_GAP_PIXELS = 22

/** Round frequencies whose labels have room on an axis of this height. */
export function frequencyTicks(axis: FrequencyAxis, pixels: number): number[] {
  const { scale, lowHz, highHz } = axis
  const isWide = scale !== 'linear' && highHz > 8 * lowHz && (scale === 'log' || highHz > 3000)
  const candidates = isWide
    ? [...(lowHz === 0 ? [0] : []), ...logTicks(Math.max(lowHz, scale === 'mel' ? 100 : 0), highHz)]
    : linearTicks(lowHz, highHz, pixels / (2 * TICK_GAP_PIXELS))
  let last = -Infinity
  return candidates.filter((hz) => {
    const pixel = positionOfHz(hz, axis) * pixels
    if (pixel - last < TICK_GAP_PIXELS) return false
    last = pixel
    return true
  })
}

/** Where each of an axis's pixels begins, and the last one ends, in bins. */
export function pixelEdges(axis: FrequencyAxis, pixels: number, binHz: number): Float64Array {
  const { to, from } = WARPS[axis.scale]
  const [low, high] = [to(axis.lowHz), to(axis.highHz)]
  return new Float64Array(pixels + 1).map((_, i) => from(low + (i / pixels) * (high - low)) / binHz)
}

/** A pixel that spans several bins takes the largest. One above the last bin gets zero. */
export function poolBetween(bins: Float32Array, edges: Float64Array, pixels: Float32Array): void {
  const last = bins.length - 1
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    const from = edges[pixel]
    const to = Math.min(edges[pixel + 1], last)
    const middle = Math.min((from + to) / 2, last - 1)
    const below = middle | 0
    let largest = bins[below] + (bins[below + 1] - bins[below]) * (middle - below)
    for (let bin = Math.ceil(from) | 0, top = to | 0; bin <= top; bin++)
      if (bins[bin] > largest) largest = bins[bin]
    pixels[pixel] = from > bins.length ? 0 : largest
  }
}

/** Spreads a spectrum over the pixels of a logarithmic axis. */
export function poolBins(
  bins: Float32Array,
  nyquistHz: number,
  [lowHz, highHz]: FrequencyRange,
  pixels: Float32Array,
): void {
  const axis = { scale: 'log', lowHz, highHz } as const
  poolBetween(bins, pixelEdges(axis, pixels.length, nyquistHz / bins.length), pixels)
}
