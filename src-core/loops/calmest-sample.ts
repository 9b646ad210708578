interface Unrest {
  at(samples: Float32Array, i: number): number
  /** It is averaged over this long on each side. */
  reachS: number
}

/** Level, slope and bend. */
const MEASURES: Unrest[] = [
  { at: (x, i) => Math.abs(x[i]), reachS: 0 },
  { at: (x, i) => Math.abs(x[i] - x[i - 1]), reachS: 0.005 },
  { at: (x, i) => (x[i + 1] - 2 * x[i] + x[i - 1]) ** 2, reachS: 0.001 },
]

/** A calm place near zero, before `end`, where a player can start and stop without a click. */
export function calmestSample(channels: Float32Array[], end: number, sampleRate: number): number {
  const reaches = MEASURES.map(({ reachS }) => Math.round(reachS * sampleRate) + 1)
  const margin = Math.max(...reaches) + 1
  const costs = new Float32Array(end)
  const sums = new Float64Array(end + 1)
  MEASURES.forEach(({ at }, measure) => {
    for (let i = 1; i < end; i++) {
      sums[i + 1] = sums[i]
      for (const samples of channels) sums[i + 1] += at(samples, i)
    }
    // Each counts against its own mean.
    const reach = reaches[measure]
    const scale = end / (2 * reach * sums[end] || 1)
    for (let i = margin; i < end - margin; i++)
      costs[i] += scale * (sums[i + reach] - sums[i - reach])
  })
  let best = end >> 1
  for (let i = margin; i < end - margin; i++) if (costs[i] < costs[best]) best = i
  return best
}
