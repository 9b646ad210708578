/** Level, slope and bend are each averaged over this long on either side. */
const REACHES_S = [0, 0.005, 0.001]

/** Adds one channel's running sums of the three. */
function addUnrest(
  x: Float32Array,
  levels: Float64Array,
  slopes: Float64Array,
  bends: Float64Array,
): void {
  let level = 0
  let slope = 0
  let bend = 0
  for (let i = 1; i < levels.length - 1; i++) {
    levels[i + 1] += level += Math.abs(x[i])
    slopes[i + 1] += slope += Math.abs(x[i] - x[i - 1])
    bends[i + 1] += bend += (x[i + 1] - 2 * x[i] + x[i - 1]) ** 2
  }
}

/** Each measure counts against its own mean. */
function addCost(costs: Float32Array, sums: Float64Array, reach: number, margin: number): void {
  const end = costs.length
  const scale = end / (2 * reach * sums[end] || 1)
  for (let i = margin; i < end - margin; i++)
    costs[i] += scale * (sums[i + reach] - sums[i - reach])
}

function cheapest(costs: Float32Array, margin: number): number {
  let best = costs.length >> 1
  for (let i = margin; i < costs.length - margin; i++) if (costs[i] < costs[best]) best = i
  return best
}

/** A calm place near zero, before `end`, where a player can start and stop without a click. */
export function calmestSample(channels: Float32Array[], end: number, sampleRate: number): number {
  const reaches = REACHES_S.map((reachS) => Math.round(reachS * sampleRate) + 1)
  const margin = Math.max(...reaches) + 1
  const sums = REACHES_S.map(() => new Float64Array(end + 1))
  for (const samples of channels) addUnrest(samples, sums[0], sums[1], sums[2])
  const costs = new Float32Array(end)
  reaches.forEach((reach, measure) => addCost(costs, sums[measure], reach, margin))
  return cheapest(costs, margin)
}
