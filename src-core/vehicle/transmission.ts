import { clamp } from '../quantity.ts'
import { RPM_PER_RAD_S, rpmPerMs, shaftTorqueNm } from './forces.ts'
import type { GearboxSpec, Vehicle } from './vehicle.ts'

/** Reverse, neutral, automatic, or a forward gear held by hand. */
export type Selector = 'R' | 'N' | 'D' | number

/** A lower gear is taken once it would turn below this share of the upshift speed. */
const DOWNSHIFT_SHARE = 0.72
const SETTLE_S = 0.6
/** The gearbox forgets a press of the pedal this slowly, so that lifting off does not shift at once. */
const DEMAND_FALL_PER_S = 0.4
/** The limiter cuts the fuel until the engine has fallen this far. */
const LIMITER_DROP = 0.015
/** How fast a virtual engine in neutral follows the pedal. */
const VIRTUAL_REV_S = 0.35

export function gearOf(selector: Exclude<Selector, 'D'>): number {
  return selector === 'R' ? -1 : selector === 'N' ? 0 : selector
}

/** From the shaft whose RPM is heard to the wheels. */
export function overallRatio({ power, gearbox }: Vehicle, gear: number): number {
  if (!gearbox) return power.kind === 'motor' ? power.ratio : 0
  const { ratios, reverseRatio, finalRatio } = gearbox
  return finalRatio * (gear < 0 ? reverseRatio : ratios[clamp(gear, 1, ratios.length) - 1])
}

/** Turns road speed and throttle into a gear and an RPM. */
export class Transmission {
  gear = 1
  rpm = NaN
  isLimiting = false
  sinceShiftS = Infinity
  #demand = 0
  /** How far the RPM still is from the wheels', after a shift. */
  #slipRpm = 0

  step(
    vehicle: Vehicle,
    speedMs: number,
    throttlePct: number,
    selector: Selector,
    seconds: number,
  ): void {
    const { gearbox } = vehicle
    const coupled = (gear: number): number =>
      speedMs * rpmPerMs(vehicle, overallRatio(vehicle, gear))
    if (!gearbox) {
      this.gear = selector === 'D' ? 1 : Math.min(1, gearOf(selector))
      this.rpm = coupled(1)
      return
    }

    const isFirst = Number.isNaN(this.rpm)
    this.#demand = Math.max(throttlePct / 100, this.#demand - DEMAND_FALL_PER_S * seconds)
    this.sinceShiftS += seconds
    const before = this.gear
    this.gear = this.#choose(gearbox, selector, coupled, isFirst)
    if (isFirst) this.rpm = gearbox.idleRpm

    if (this.gear === 0) this.#revFreely(vehicle, gearbox, throttlePct, seconds)
    else {
      const launchRpm =
        gearbox.idleRpm + Math.max(0, gearbox.launchRpm - gearbox.idleRpm) * (throttlePct / 100)
      // The clutch slips below the launch speed, and the engine takes a moment to get there.
      const slipping = this.rpm + (launchRpm - this.rpm) * Math.min(1, seconds / gearbox.glideS)
      const floorRpm = Math.min(slipping, Math.max(launchRpm, gearbox.launchRpm))
      const wanted = clamp(coupled(this.gear), floorRpm, gearbox.limiterRpm)
      if (this.gear !== before && !isFirst)
        [this.#slipRpm, this.sinceShiftS] = [this.rpm - wanted, 0]
      const share = Math.min(1, this.sinceShiftS / gearbox.glideS)
      this.rpm = Math.max(
        gearbox.idleRpm,
        wanted + this.#slipRpm * (1 - share * share * (3 - 2 * share)),
      )
    }
    this.isLimiting = this.rpm >= gearbox.limiterRpm * (this.isLimiting ? 1 - LIMITER_DROP : 1)
  }

  #choose(
    box: GearboxSpec,
    selector: Selector,
    coupled: (gear: number) => number,
    isFirst: boolean,
  ): number {
    const top = box.ratios.length
    if (selector !== 'D') {
      let gear = Math.min(top, gearOf(selector))
      // A downshift that would over-rev the engine waits.
      const heldGear = isFirst ? top : this.gear
      while (gear > 0 && gear < top && gear !== heldGear && coupled(gear) > box.limiterRpm) gear++
      return gear
    }
    const upshiftRpm = box.gentleShiftRpm + (box.shiftRpm - box.gentleShiftRpm) * this.#demand ** 2
    let gear = clamp(this.gear, 1, top)
    if (isFirst || this.gear < 1) while (gear < top && coupled(gear) > upshiftRpm) gear++
    else if (this.sinceShiftS < SETTLE_S) return gear
    else if (gear < top && coupled(gear) >= upshiftRpm) gear++
    else while (gear > 1 && coupled(gear - 1) < DOWNSHIFT_SHARE * upshiftRpm) gear--
    return gear
  }

  #revFreely(vehicle: Vehicle, box: GearboxSpec, throttlePct: number, seconds: number): void {
    const { power } = vehicle
    const pedalPct = this.isLimiting ? 0 : throttlePct
    const rpmPerS =
      power.kind === 'engine'
        ? (RPM_PER_RAD_S * shaftTorqueNm(vehicle, this.rpm, pedalPct)) / power.inertiaKgM2
        : (box.idleRpm + (1.1 * box.limiterRpm - box.idleRpm) * (pedalPct / 100) - this.rpm) /
          VIRTUAL_REV_S
    this.rpm = clamp(this.rpm + rpmPerS * seconds, box.idleRpm, box.limiterRpm)
  }
}
