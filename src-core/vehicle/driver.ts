import { clamp } from '../quantity.ts'
import { Cruise } from './cruise.ts'
import type { Signals } from './signals.ts'
import type { Simulation } from './simulation.ts'
import type { Selector } from './transmission.ts'

/** How fast a foot moves a pedal, and hands the wheel. */
export const PEDAL_PCT_PER_S = 400
export const STEERING_DEG_PER_S = 180

const KEY_STEERING_DEG = 180
const TURN_ROUND_BRAKE_PCT = 30

export type DrivingKey = 'accelerate' | 'brake' | 'left' | 'right'

export interface DriverInputs {
  /** From pedals that have travel: on screen, or on a gamepad. */
  throttle: number
  brake: number
  steering?: number
  selector: Selector
  gradePct: number
  /** The speed that the cruise control holds, if it is on. */
  cruiseKmh?: number
}

export function approach(value: number, target: number, most: number): number {
  return value + clamp(target - value, -most, most)
}

/** Joins keys, pedals and the cruise control into the controls of a simulation. */
export class Driver {
  readonly inputs: DriverInputs = { throttle: 0, brake: 0, selector: 'D', gradePct: 0 }
  readonly keys: Record<DrivingKey, boolean> = {
    accelerate: false,
    brake: false,
    left: false,
    right: false,
  }
  readonly #cruise = new Cruise()
  readonly #byKey: { throttle: number; brake: number; steering?: number } = {
    throttle: 0,
    brake: 0,
  }
  readonly #controls = { ...this.inputs }

  step(simulation: Simulation, seconds: number, into: Signals): void {
    const { inputs, keys } = this
    const [byKey, cruise, controls] = [this.#byKey, this.#cruise, this.#controls]
    byKey.throttle = approach(byKey.throttle, keys.accelerate ? 100 : 0, PEDAL_PCT_PER_S * seconds)
    byKey.brake = approach(byKey.brake, keys.brake ? 100 : 0, PEDAL_PCT_PER_S * seconds)
    if (keys.left || keys.right || byKey.steering !== undefined) {
      const wanted = KEY_STEERING_DEG * (Number(keys.right) - Number(keys.left))
      byKey.steering = approach(byKey.steering ?? 0, wanted, STEERING_DEG_PER_S * seconds)
    }

    Object.assign(controls, inputs)
    controls.throttle = Math.max(inputs.throttle, byKey.throttle)
    controls.brake = Math.max(inputs.brake, byKey.brake)
    // A foot on either pedal overrides the cruise control, which waits as it was.
    if (inputs.cruiseKmh !== undefined && inputs.selector !== 'N' && controls.brake === 0) {
      if (controls.throttle === 0) cruise.step(inputs.cruiseKmh, simulation.speedKmh, seconds)
      controls.brake = controls.throttle === 0 ? cruise.brake : 0
      controls.throttle = Math.max(controls.throttle, cruise.throttle)
      // Rolling the other way, no gear engages until it has stopped.
      if (simulation.transmission.gear === 0 && simulation.speedKmh > 0) {
        controls.throttle = 0
        controls.brake = TURN_ROUND_BRAKE_PCT
      }
    }
    simulation.step(controls, seconds)

    into.speed = simulation.speedKmh
    into.throttle = controls.throttle
    into.brake = controls.brake
    into.rpm = simulation.transmission.rpm
    into.gear = simulation.transmission.gear
    const steering = byKey.steering || (inputs.steering ?? byKey.steering)
    if (steering !== undefined) into.steering = steering
  }
}
