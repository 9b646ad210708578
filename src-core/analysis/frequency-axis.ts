export const LOWEST_HZ = 20

export type FrequencyRange = readonly [lowHz: number, highHz: number]

/** Where a frequency lies on a logarithmic axis, from 0 to 1. */
export function logPosition(hz: number, [lowHz, highHz]: FrequencyRange): number {
  return Math.log(hz / lowHz) / Math.log(highHz / lowHz)
}

/** Spreads a spectrum over the pixels of a logarithmic axis. A pixel that spans several bins takes the largest. */
export function poolBins(
  bins: Float32Array,
  nyquistHz: number,
  [lowHz, highHz]: FrequencyRange,
  pixels: Float32Array,
): void {
  const ratio = (highHz / lowHz) ** (1 / pixels.length)
  let from = (lowHz / nyquistHz) * bins.length
  for (let pixel = 0; pixel < pixels.length; pixel++, from *= ratio) {
    const to = Math.min(from * ratio, bins.length - 1)
    const middle = Math.min((from + to) / 2, bins.length - 2)
    const below = Math.floor(middle)
    let largest = bins[below] + (bins[below + 1] - bins[below]) * (middle - below)
    for (let bin = Math.ceil(from); bin <= to; bin++) largest = Math.max(largest, bins[bin])
    pixels[pixel] = largest
  }
}
