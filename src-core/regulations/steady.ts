import { deriveSignals } from '../vehicle/derive.ts'
import { signalsAt, type Drive } from '../vehicle/drive.ts'
import { withHeld } from '../vehicle/rows.ts'
import type { Signals } from '../vehicle/signals.ts'
import type { Vehicle } from '../vehicle/vehicle.ts'

export interface Motion {
  speedKmh: number
  reverse?: boolean
}

/** Long enough for the gearbox to find its gear. */
const SETTLING_S = 4

export function steadyDrive(signals: Signals, seconds: number): Drive {
  return withHeld({ timeS: Float64Array.of(0, seconds), columns: {} }, signals)
}

/** Every signal of a vehicle that has held a speed for a while on the level. */
export function steadySignals(vehicle: Vehicle, { speedKmh, reverse }: Motion): Signals {
  const held = steadyDrive({ speed: speedKmh, ...(reverse && { gear: -1 }) }, SETTLING_S)
  return signalsAt(deriveSignals(held, vehicle).drive, SETTLING_S)
}
