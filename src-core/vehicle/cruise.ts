import { clamp } from '../quantity.ts'

const PROPORTIONAL_PCT_PER_KMH = 12
const INTEGRAL_PCT_PER_KMH_S = 4
/** The brakes are far stronger than the engine, and the control should not be. */
const BRAKE_SHARE = 0.35
const HOLDING_BRAKE_PCT = 20

/** A PI control of speed through the two pedals. */
export class Cruise {
  throttle = 0
  brake = 0
  #integralPct = 0

  step(targetKmh: number, speedKmh: number, seconds: number): void {
    if (targetKmh === 0 && speedKmh < 1) {
      this.throttle = this.#integralPct = 0
      this.brake = HOLDING_BRAKE_PCT
      return
    }
    const errorKmh = targetKmh - speedKmh
    const demandPct = PROPORTIONAL_PCT_PER_KMH * errorKmh + this.#integralPct
    // No wind-up: the integral stands still while a pedal is on the floor.
    if (Math.abs(demandPct) < 100) this.#integralPct += INTEGRAL_PCT_PER_KMH_S * errorKmh * seconds
    this.throttle = clamp(demandPct, 0, 100)
    this.brake = clamp(-demandPct, 0, 100) * BRAKE_SHARE
  }
}
