import { clamp } from '../quantity.ts'

export interface PedalState {
  speed: number
  throttle: number
  rpm: number
}

const TOP_SPEED_KMH = 200
const RPM_PER_KMH = 60
const PULL_KMH_PER_S = 30
const BRAKING_KMH_PER_S = 45
const THROTTLE_PCT_PER_S = 400

/** A single-speed vehicle with no drag: it holds its speed when neither pedal is down. */
export function stepPedals(
  state: PedalState,
  accelerate: boolean,
  brake: boolean,
  seconds: number,
): PedalState {
  const throttle = clamp(
    state.throttle + (accelerate ? 1 : -1) * THROTTLE_PCT_PER_S * seconds,
    0,
    100,
  )
  const pull = (throttle / 100) * PULL_KMH_PER_S * (1 - (0.8 * state.speed) / TOP_SPEED_KMH)
  const speed = clamp(
    state.speed + (pull - (brake ? BRAKING_KMH_PER_S : 0)) * seconds,
    0,
    TOP_SPEED_KMH,
  )
  return { speed, throttle, rpm: speed * RPM_PER_KMH }
}
