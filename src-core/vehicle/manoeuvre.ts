import { z } from 'zod'
import { Cruise } from './cruise.ts'
import type { Drive } from './drive.ts'
import { DriveRecorder } from './drive-recorder.ts'
import { approach, PEDAL_PCT_PER_S, STEERING_DEG_PER_S } from './driver.ts'
import { INPUT_NAMES, type Signals } from './signals.ts'
import { Simulation } from './simulation.ts'
import type { Vehicle } from './vehicle.ts'

const STEP_S = 0.002
const STEPS_PER_ROW = 5
const FLAT_OUT_S = 240

const percent = z.number().min(0).max(100)

/** What a driver does, whatever the vehicle: a built-in drive. */
export const manoeuvreSchema = z.object({
  name: z.string(),
  startKmh: z.number().min(0),
  steps: z.array(
    z.object({
      seconds: z.number().positive(),
      /** The driver follows a speed that moves evenly to this one, in place of the pedals below. */
      toKmh: z.number().min(0).optional(),
      throttle: percent.default(0),
      brake: percent.default(0),
      selector: z.enum(['R', 'N', 'D']).default('D'),
      signals: z.partialRecord(z.enum(INPUT_NAMES), z.number()).default({}),
    }),
  ),
})

export type Manoeuvre = z.infer<typeof manoeuvreSchema>

export function simulateManoeuvre({ startKmh, steps }: Manoeuvre, vehicle: Vehicle): Drive {
  const simulation = new Simulation(vehicle, startKmh)
  const [cruise, recorder] = [new Cruise(), new DriveRecorder()]
  const resting: Signals = Object.fromEntries(
    steps.flatMap(({ signals }) => Object.keys(signals)).map((name) => [name, 0]),
  )
  let [{ throttle, brake }, steering, ticks] = [steps[0], 0, 0]

  for (const step of steps) {
    const [fromKmh, count] = [simulation.speedKmh, Math.round(step.seconds / STEP_S)]
    const isLast = step === steps[steps.length - 1]
    for (let tick = 0; tick < count + Number(isLast); tick++, ticks++) {
      const speed = simulation.speedKmh
      if (step.toKmh !== undefined)
        cruise.step(fromKmh + ((step.toKmh - fromKmh) * tick) / count, speed, STEP_S)
      const pedals = step.toKmh === undefined ? step : cruise
      throttle = approach(throttle, pedals.throttle, PEDAL_PCT_PER_S * STEP_S)
      brake = approach(brake, pedals.brake, PEDAL_PCT_PER_S * STEP_S)
      steering = approach(steering, step.signals.steering ?? 0, STEERING_DEG_PER_S * STEP_S)
      simulation.step({ throttle, brake, selector: step.selector, gradePct: 0 }, STEP_S)
      if (ticks % STEPS_PER_ROW > 0) continue
      const { rpm, gear } = simulation.transmission
      const turned = 'steering' in resting && { steering }
      recorder.add(ticks * STEP_S, {
        ...resting,
        ...step.signals,
        ...turned,
        speed,
        throttle,
        rpm,
        brake,
        gear,
      })
    }
  }
  return recorder.finish()
}

/** Flat out on a level road, for as long as it takes to stop gaining speed. */
export function performanceOf(vehicle: Vehicle): { to100S?: number; topKmh: number } {
  const [simulation, stepS] = [new Simulation(vehicle), STEP_S * STEPS_PER_ROW]
  const result: ReturnType<typeof performanceOf> = { topKmh: 0 }
  for (let seconds = stepS; seconds < FLAT_OUT_S; seconds += stepS) {
    simulation.step({ throttle: 100, brake: 0, selector: 'D', gradePct: 0 }, stepS)
    if (simulation.speedKmh >= 100) result.to100S ??= seconds
    result.topKmh = Math.max(result.topKmh, simulation.speedKmh)
  }
  return result
}
