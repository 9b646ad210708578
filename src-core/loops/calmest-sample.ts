/** Level, slope and bend are each averaged over this long on either side. */
const REACHES_S = [0, 0.005, 0.001]

/** The running sums of the three. */
function unrestOf(channels: Float32Array[], end: number): Float64Array[] {
  const [levels, slopes, bends] = REACHES_S.map(() => new Float64Array(end + 1))
  for (let i = 1; i < end; i++) {
    levels[i + 1] = levels[i]
    slopes[i + 1] = slopes[i]
    bends[i + 1] = bends[i]
    for (let channel = 0; channel < channels.length; channel++) {
      const x = channels[channel]
      levels[i + 1] += Math.abs(x[i])
      slopes[i + 1] += Math.abs(x[i] - x[i - 1])
      bends[i + 1] += (x[i + 1] - 2 * x[i] + x[i - 1]) ** 2
    }
  }
  return [levels, slopes, bends]
}

/** A calm place near zero, before `end`, where a player can start and stop without a click. */
export function calmestSample(channels: Float32Array[], end: number, sampleRate: number): number {
  const reaches = REACHES_S.map((reachS) => Math.round(reachS * sampleRate) + 1)
  const margin = Math.max(...reaches) + 1
  const costs = new Float32Array(end)
  for (const [measure, sums] of unrestOf(channels, end).entries()) {
    // Each counts against its own mean.
    const reach = reaches[measure]
    const scale = end / (2 * reach * sums[end] || 1)
    for (let i = margin; i < end - margin; i++)
      costs[i] += scale * (sums[i + reach] - sums[i - reach])
  }
  let best = end >> 1
  for (let i = margin; i < end - margin; i++) if (costs[i] < costs[best]) best = i
  return best
}
