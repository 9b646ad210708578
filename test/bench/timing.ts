export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** Each work's median wall-clock time, taking them in turn, after a round to warm up. */
export async function interleavedSeconds(works, rounds = 5) {
  const times = works.map(() => [])
  for (let round = 0; round <= rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now()
      await work()
      times[index].push((performance.now() - start) / 1000)
    }
  }
  return times.map((own) => median(own.slice(1)))
}

export async function medianSeconds(work, runs = 5) {
  return (await interleavedSeconds([work], runs))[0]
}

/** Of all this process's threads, the compiler's and the collector's among them. */
export function cpuSeconds(work) {
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}
