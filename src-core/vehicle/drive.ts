import { INPUT_NAMES, INPUTS, type InputName, type Signals } from './signals.ts'

/** Signals over time. Every column is as long as `timeS`, which starts at 0 and never falls. */
export interface Drive {
  timeS: Float64Array
  columns: Partial<Record<InputName, Float32Array>>
}

export function driveDurationS({ timeS }: Drive): number {
  return timeS[timeS.length - 1]
}

function lastRowAtOrBefore(timeS: Float64Array, seconds: number): number {
  let low = 0
  let high = timeS.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (timeS[middle] <= seconds) low = middle
    else high = middle - 1
  }
  return low
}

/** Continuous signals are interpolated; gears and switches step. The last row holds for ever. */
export function signalsAt({ timeS, columns }: Drive, seconds: number, into: Signals = {}): Signals {
  const row = lastRowAtOrBefore(timeS, seconds)
  const next = Math.min(row + 1, timeS.length - 1)
  const span = timeS[next] - timeS[row]
  const share = span > 0 ? Math.max(0, seconds - timeS[row]) / span : 0
  for (const name of INPUT_NAMES) {
    const column = columns[name]
    if (!column) continue
    const change = INPUTS[name].smoothingS > 0 ? (column[next] - column[row]) * share : 0
    into[name] = column[row] + change
  }
  return into
}
