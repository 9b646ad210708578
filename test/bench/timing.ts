/** The median wall-clock time of several runs, after one to warm up. */
export async function medianSeconds(work, runs = 5) {
  await work()
  const times = []
  for (let run = 0; run < runs; run++) {
    const start = performance.now()
    await work()
    times.push((performance.now() - start) / 1000)
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)]
}
