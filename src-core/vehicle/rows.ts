import type { Drive } from './drive.ts'
import { INPUT_NAMES, INPUTS, type InputName, type Signals } from './signals.ts'

/** Fine enough for a gear change, and for a line drawn by hand. */
export const ROW_S = 0.05
export const MAX_DRIVE_S = 86_400

export function columnsOf({ columns }: Drive): [InputName, Float32Array][] {
  return INPUT_NAMES.flatMap((name) => (columns[name] ? [[name, columns[name]]] : []))
}

/** A signal's values at other, rising times: on straight lines, or in steps for gears and switches. */
export function valuesAt(
  name: InputName,
  fromS: ArrayLike<number>,
  values: ArrayLike<number>,
  toS: Float64Array,
): Float32Array {
  const result = new Float32Array(toS.length)
  const [isSmooth, last] = [INPUTS[name].smoothingS > 0, fromS.length - 1]
  for (let i = 0, row = 0; i < toS.length; i++) {
    while (row < last && fromS[row + 1] <= toS[i]) row++
    result[i] = values[row]
    if (isSmooth && row < last && toS[i] > fromS[row])
      result[i] +=
        ((values[row + 1] - values[row]) * (toS[i] - fromS[row])) / (fromS[row + 1] - fromS[row])
  }
  return result
}

export function withRowsAt(drive: Drive, timeS: Float64Array): Drive {
  const columns = columnsOf(drive).map(([name, values]) => [
    name,
    valuesAt(name, drive.timeS, values, timeS),
  ])
  return { timeS, columns: Object.fromEntries(columns) as Drive['columns'] }
}

/** Adds rows between those that lie far apart. Every row that was there stays, and so does every peak. */
export function withFineRows(drive: Drive): Drive {
  const timeS = [drive.timeS[0]]
  for (let row = 1; row < drive.timeS.length; row++) {
    const [fromS, toS] = [drive.timeS[row - 1], drive.timeS[row]]
    const parts = Math.ceil((toS - fromS) / ROW_S - 0.01)
    for (let part = 1; part < parts; part++) timeS.push(fromS + ((toS - fromS) * part) / parts)
    timeS.push(toS)
  }
  return timeS.length === drive.timeS.length ? drive : withRowsAt(drive, Float64Array.from(timeS))
}

export function rangeOf(values: ArrayLike<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity]
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i]
    if (values[i] > high) high = values[i]
  }
  return [low, high]
}

/** These signals stay at one value throughout, whatever the drive had. */
export function withHeld({ timeS, columns }: Drive, held: Signals): Drive {
  const constants = Object.entries(held).map(([name, value]) => [
    name,
    new Float32Array(timeS.length).fill(value),
  ])
  return { timeS, columns: { ...columns, ...(Object.fromEntries(constants) as Drive['columns']) } }
}
