import { clamp } from '../quantity.ts'
import type { DerivedDrive } from './derive.ts'
import type { Drive } from './drive.ts'
import { columnsOf, withFineRows, withRowsAt } from './rows.ts'
import { INPUTS, type InputName } from './signals.ts'

export interface DrivePoint {
  seconds: number
  value: number
}

export type Stretch = readonly [fromS: number, toS: number]

/** A vehicle at rest, to be drawn on. */
export function blankDrive(seconds: number): Drive {
  return withFineRows({
    timeS: Float64Array.of(0, seconds),
    columns: { speed: new Float32Array(2) },
  })
}

/** A straight line in one signal, which the drive gains if it lacks it. That signal is then no longer derived. */
export function drawLine(
  { drive, derived }: DerivedDrive,
  name: InputName,
  a: DrivePoint,
  b: DrivePoint,
): DerivedDrive {
  const [from, to] = a.seconds <= b.seconds ? [a, b] : [b, a]
  const { min, max, initial, smoothingS } = INPUTS[name]
  const { timeS, columns } = drive
  const values = columns[name]?.slice() ?? new Float32Array(timeS.length).fill(initial)
  for (
    let row = timeS.findIndex((seconds) => seconds >= from.seconds);
    row >= 0 && timeS[row] <= to.seconds;
    row++
  ) {
    const share = (timeS[row] - from.seconds) / (to.seconds - from.seconds || 1)
    const value = clamp(from.value + (to.value - from.value) * share, min, max)
    values[row] = smoothingS > 0 ? value : Math.round(value)
  }
  return {
    drive: { timeS, columns: { ...columns, [name]: values } },
    derived: derived.filter((other) => other !== name),
  }
}

/** Keeps this stretch, and starts it at 0. Past the drive's end, the last row holds. */
export function cropDrive(drive: Drive, [fromS, toS]: Stretch): Drive {
  const inside = drive.timeS.filter((seconds) => seconds > fromS && seconds < toS)
  const { timeS, columns } = withRowsAt(drive, Float64Array.from([fromS, ...inside, toS]))
  return withFineRows({ timeS: timeS.map((seconds) => seconds - fromS), columns })
}

export function withoutSignals(drive: Drive, names: readonly InputName[]): Drive {
  const kept = columnsOf(drive).filter(([name]) => !names.includes(name))
  return { timeS: drive.timeS, columns: Object.fromEntries(kept) }
}
