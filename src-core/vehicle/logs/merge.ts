import type { Drive } from '../drive.ts'
import { valuesAt } from '../rows.ts'
import type { InputName } from '../signals.ts'
import { medianStep } from './clock.ts'
import type { Clock } from './log.ts'

export interface Points {
  timeS: number[]
  values: number[]
}

/** A logger that repeats a reading does so for no longer than this. */
const LONGEST_HOLD_S = 2
const LEAST_HOLDS = 8

/** Rows that share a stamp are spread evenly across it. Those of the last stamp end on it. */
export function spreadStamps(stampsS: number[]): number[] {
  if (stampsS.every((seconds, row) => row === 0 || seconds > stampsS[row - 1])) return stampsS
  const starts = [...stampsS.keys()].filter((row) => row === 0 || stampsS[row] > stampsS[row - 1])
  if (starts.length < 2) return stampsS
  const [tickS, last] = [medianStep(stampsS), stampsS.length - 1]
  const edges = starts[starts.length - 1] === last ? starts : [...starts.slice(0, -1), last]
  const timeS = [...stampsS]
  for (let group = 0; group + 1 < edges.length; group++) {
    const [from, to] = [edges[group], edges[group + 1]]
    const gapS = stampsS[to] - stampsS[from]
    const isJoined = stampsS[to - 1] > stampsS[from]
    const spanS = isJoined ? gapS : Math.min(tickS, gapS)
    for (let row = from; row < to; row++)
      timeS[row] = stampsS[from] + (spanS * (row - from)) / (to - from)
  }
  return timeS
}

/**
 * A logger that writes faster than it reads repeats each value, and pitch would climb in stairs.
 * The repeats before each change are dropped, as far back as a value usually lasts.
 */
export function withoutStairs({ timeS, values }: Points): Points {
  const changes = [...values.keys()].filter((row) => row > 0 && values[row] !== values[row - 1])
  const holdS = medianStep(changes.map((row) => timeS[row]))
  if (changes.length < LEAST_HOLDS || holdS > LONGEST_HOLD_S || medianStep(changes) < 2)
    return { timeS, values }
  const isStale = new Uint8Array(values.length)
  changes.forEach((change, index) => {
    const first = changes[index - 1] ?? 0
    const isPlateau = timeS[change] - timeS[first] > 2 * holdS
    for (let row = change - 1; row > first; row--) {
      if (isPlateau && timeS[change] - timeS[row] >= holdS) break
      isStale[row] = 1
    }
  })
  const isFresh = (_: number, row: number): boolean => !isStale[row]
  return { timeS: timeS.filter(isFresh), values: values.filter(isFresh) }
}

/** The times of both, rising, each once. It works in place: a day's log has millions. */
function union(a: Float64Array, b: Float64Array): Float64Array<ArrayBuffer> {
  const all = new Float64Array(a.length + b.length)
  all.set(a)
  all.set(b, a.length)
  let count = 0
  for (const seconds of all.sort())
    if (count === 0 || seconds > all[count - 1]) all[count++] = seconds
  return all.subarray(0, count)
}

/** One row for every moment at which any signal was read, so that each reading is in the drive. */
export function mergeTracks(
  tracks: ReadonlyMap<InputName, Points>,
  { startS, endS }: Clock,
): Drive {
  const sinceStart = (seconds: number): number => Math.round((seconds - startS) * 1e6) / 1e6
  const timed = [...tracks].map(([name, { timeS, values }]) => ({
    name,
    values,
    timeS: new Float64Array(timeS).map(sinceStart),
  }))
  const rowsS = timed.map(({ timeS }) => timeS).reduce(union, Float64Array.of(0, sinceStart(endS)))
  const columns = timed.map(({ name, timeS, values }) => [
    name,
    valuesAt(name, timeS, values, rowsS),
  ])
  return { timeS: rowsS.slice(), columns: Object.fromEntries(columns) as Drive['columns'] }
}
