import { clamp } from '../quantity.ts'
import { gradeN, KMH_PER_MS, newtonsPerNm, resistanceN, rpmPerMs, shaftTorqueNm } from './forces.ts'
import { gearOf, overallRatio, Transmission, type Selector } from './transmission.ts'
import type { Vehicle } from './vehicle.ts'

export interface Controls {
  throttle: number
  brake: number
  selector: Selector
  gradePct: number
}

/** Above this a gear for the other direction does not engage. */
const ENGAGE_MS = 1

/** The torque's ratio to the wheels. A virtual gearbox has no part in it. */
export function drivingRatio(vehicle: Vehicle, gear: number): number {
  return vehicle.power.kind === 'motor' ? vehicle.power.ratio : overallRatio(vehicle, gear)
}

/** A vehicle on a straight road: m a = traction − drag − rolling resistance − grade − brakes. */
export class Simulation {
  vehicle: Vehicle
  /** Negative when going backwards. */
  velocityMs: number
  readonly transmission = new Transmission()

  constructor(vehicle: Vehicle, speedKmh = 0) {
    this.vehicle = vehicle
    this.velocityMs = speedKmh / KMH_PER_MS
  }

  get speedKmh(): number {
    return Math.abs(this.velocityMs) * KMH_PER_MS
  }

  /** Steps of up to 10 ms are accurate. */
  step({ throttle, brake, selector, gradePct }: Controls, seconds: number): void {
    const { vehicle, transmission, velocityMs } = this
    const { massKg, brakingMs2 } = vehicle.body
    const wanted = selector === 'D' ? 1 : Math.sign(gearOf(selector))
    const direction = wanted * velocityMs < -ENGAGE_MS ? 0 : wanted
    transmission.step(vehicle, Math.abs(velocityMs), throttle, direction ? selector : 'N', seconds)

    const tractionN = direction === 0 ? 0 : direction * this.#tractionN(throttle)
    const pushed = velocityMs + ((tractionN - gradeN(vehicle, gradePct)) / massKg) * seconds
    const slowing =
      (resistanceN(vehicle, velocityMs) / massKg + (brakingMs2 * brake) / 100) * seconds
    const next = Math.sign(pushed) * Math.max(0, Math.abs(pushed) - slowing)
    // In gear it holds on a hill, and does not roll back.
    this.velocityMs = direction * next < 0 && direction * velocityMs >= 0 ? 0 : next
  }

  #tractionN(throttle: number): number {
    const { vehicle, transmission, speedKmh } = this
    const { gear, isLimiting, sinceShiftS } = transmission
    const ratio = drivingRatio(vehicle, gear)
    const isEngine = vehicle.power.kind === 'engine'
    if (isEngine && sinceShiftS < (vehicle.gearbox?.torqueGapS ?? 0)) return 0
    const wheelRpm = Math.abs(this.velocityMs) * rpmPerMs(vehicle, ratio)
    const allowed = gear < 0 ? clamp(vehicle.body.reverseLimitKmh + 1 - speedKmh, 0, 1) : 1
    const pedal = isEngine && isLimiting ? 0 : throttle * allowed
    const rpm = isEngine && pedal > 0 ? transmission.rpm : wheelRpm
    return shaftTorqueNm(vehicle, rpm, pedal) * newtonsPerNm(vehicle, ratio)
  }
}
