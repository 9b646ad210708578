export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** The median wall-clock time of several runs, after one to warm up. */
export async function medianSeconds(work, runs = 5) {
  await work()
  const times = []
  for (let run = 0; run < runs; run++) {
    const start = performance.now()
    await work()
    times.push((performance.now() - start) / 1000)
  }
  return median(times)
}

/** Of all this process's threads, the compiler's and the collector's among them. */
export function cpuSeconds(work) {
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}
