import { clamp } from '../quantity.ts'
import type { TorqueMap, Vehicle } from './vehicle.ts'

export const KMH_PER_MS = 3.6
export const RPM_PER_RAD_S = 30 / Math.PI

const GRAVITY_MS2 = 9.81
const AIR_DENSITY_KG_M3 = 1.2
/** Regeneration fades out towards rest, and engine braking towards idle. */
const REGENERATION_FADE_RPM = 400
const CLUTCH_FADE_RPM = 200
/** A motor's torque fades to nothing over this last share of its speed. */
const GOVERNOR_SHARE = 0.02
/** Past this pedal travel a motor no longer regenerates. */
const COASTING_PEDAL = 0.15

/** The shaft's speed for each m/s on the road, through this overall ratio. */
export function rpmPerMs({ body }: Vehicle, ratio: number): number {
  return (RPM_PER_RAD_S * ratio) / (body.wheelRadiusM * (1 - body.slipPct / 100))
}

export function newtonsPerNm({ body }: Vehicle, ratio: number): number {
  return (ratio * body.efficiencyPct) / 100 / body.wheelRadiusM
}

/** Drag and rolling resistance, which oppose the motion either way. */
export function resistanceN({ body }: Vehicle, speedMs: number): number {
  const dragN = (AIR_DENSITY_KG_M3 / 2) * body.dragCoefficient * body.frontalAreaM2 * speedMs ** 2
  return dragN + body.massKg * GRAVITY_MS2 * body.rollingCoefficient
}

export function gradeN({ body }: Vehicle, gradePct: number): number {
  return body.massKg * GRAVITY_MS2 * Math.sin(Math.atan(gradePct / 100))
}

/** A fractional index into a rising axis. */
function placeOn(axis: readonly number[], value: number): number {
  let index = 0
  while (index < axis.length - 2 && axis[index + 1] < value) index++
  return index + clamp((value - axis[index]) / (axis[index + 1] - axis[index]), 0, 1)
}

function along(values: readonly number[], place: number): number {
  const index = Math.min(Math.floor(place), values.length - 2)
  return values[index] + (values[index + 1] - values[index]) * (place - index)
}

export function mappedTorqueNm(map: TorqueMap, rpm: number, throttlePct: number): number {
  const [place, column] = [placeOn(map.rpm, rpm), placeOn(map.throttlePct, throttlePct)]
  const row = Math.min(Math.floor(place), map.rpm.length - 2)
  const below = along(map.torqueNm[row], column)
  return below + (along(map.torqueNm[row + 1], column) - below) * (place - row)
}

/** Net torque at the shaft. It is negative under engine braking or regeneration. */
export function shaftTorqueNm(
  { power, gearbox }: Vehicle,
  rpm: number,
  throttlePct: number,
): number {
  const pedal = throttlePct / 100
  if (power.kind === 'motor') {
    const limitNm = Math.min(
      power.torqueNm,
      (1000 * power.powerKw * RPM_PER_RAD_S) / Math.max(1, rpm),
    )
    const governor = clamp((1 - rpm / power.topRpm) / GOVERNOR_SHARE, 0, 1)
    const lifted =
      Math.max(0, 1 - pedal / COASTING_PEDAL) * Math.min(1, rpm / REGENERATION_FADE_RPM)
    return pedal * limitNm * governor - lifted * Math.min(power.regenerationNm, limitNm)
  }
  const { idleRpm = 0, limiterRpm = 1 } = gearbox ?? {}
  const friction = (0.3 + (0.7 * rpm) / limiterRpm) * clamp((rpm - idleRpm) / CLUTCH_FADE_RPM, 0, 1)
  return (
    mappedTorqueNm(power.torqueMap, rpm, throttlePct) -
    power.brakingNm * friction * (1 - pedal) ** 2
  )
}

/** The throttle that gives this torque, or the nearest that the vehicle has. */
export function throttleFor(vehicle: Vehicle, rpm: number, torqueNm: number): number {
  if (torqueNm <= shaftTorqueNm(vehicle, rpm, 0)) return 0
  if (torqueNm >= shaftTorqueNm(vehicle, rpm, 100)) return 100
  let [low, high] = [0, 100]
  while (high - low > 0.02) {
    const middle = (low + high) / 2
    if (shaftTorqueNm(vehicle, rpm, middle) < torqueNm) low = middle
    else high = middle
  }
  return (low + high) / 2
}
