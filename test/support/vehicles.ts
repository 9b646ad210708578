import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { rangeOf } from '../../src-core/vehicle/rows.ts'
import { parseVehicle } from '../../src-core/vehicle/vehicle.ts'
import { ROOT } from './files.ts'

export function factoryVehicle(id) {
  return parseVehicle(readFileSync(join(ROOT, `resources/vehicles/${id}.revvehicle`), 'utf8'))
}

/** A drive's length, and each signal's lowest and highest value to one decimal. */
export function outline({ timeS, columns }) {
  const rounded = (value) => Number(value.toFixed(1))
  const ranges = Object.entries(columns).map(([name, values]) => [
    name,
    rangeOf(values).map(rounded),
  ])
  return { seconds: rounded(timeS.at(-1)), ...Object.fromEntries(ranges) }
}

/** A table of a header and `count` rows. */
export function tableOf(header, rowAt, count = 30) {
  return `${header}\n${Array.from({ length: count }, (_, i) => rowAt(i)).join('\n')}\n`
}
