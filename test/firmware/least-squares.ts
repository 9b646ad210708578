/** How strongly a weight is drawn to its usual value: as by one sample in which it counts for 3 %. */
const PULL = 0.03 ** 2

/**
 * The weight of each term that best gives each sample's count, with errors taken relative to the count.
 * What the samples leave open stays at `usual`, or at zero.
 */
export function fitTerms(samples, usual = {}) {
  const names = Object.keys(samples[0].terms)
  const rows = names.map(() => new Array(names.length + 1).fill(0))
  for (const { terms, count } of samples) {
    const row = [...names.map((name) => terms[name]), count].map((value) => value / count)
    rows.forEach((sums, i) => row.forEach((value, j) => (sums[j] += row[i] * value)))
  }
  for (const [i, name] of names.entries()) {
    const pull = name in usual ? PULL : (PULL * rows[i][i]) / samples.length
    rows[i][i] += pull
    rows[i][names.length] += pull * (usual[name] ?? 0)
  }

  for (const [i, pivot] of rows.entries()) {
    for (const sums of rows.filter((row) => row !== pivot)) {
      const factor = sums[i] / pivot[i]
      pivot.forEach((value, j) => (sums[j] -= factor * value))
    }
  }
  return Object.fromEntries(names.map((name, i) => [name, rows[i].at(-1) / rows[i][i]]))
}
