import { clamp } from '../quantity.ts'
import type { PadBinding, PadControl } from './control-settings.ts'

/** One reading of a gamepad, a wheel or a set of pedals. */
export interface PadState {
  pad: string
  isStandard: boolean
  axes: readonly number[]
  buttons: readonly number[]
}

/** The triggers and the left stick, in the W3C's standard layout. */
const STANDARD: Record<PadControl, Omit<PadBinding, 'pad'>> = {
  throttle: { kind: 'buttons', index: 7, rest: 0, full: 1 },
  brake: { kind: 'buttons', index: 6, rest: 0, full: 1 },
  steering: { kind: 'axes', index: 0, rest: 0, full: 1 },
}
const DEAD_ZONE = 0.03
const LEAST_TRAVEL = 0.4

/** From 0 to 1 for a pedal, and from -1 to 1 for steering. Undefined if no pad has the control. */
export function readControl(
  pads: readonly PadState[],
  control: PadControl,
  learnt?: PadBinding,
): number | undefined {
  const own = pads.find(({ pad }) => pad === learnt?.pad)
  const { kind, index, rest, full } = own && learnt ? learnt : STANDARD[control]
  const value = (own ?? pads.find(({ isStandard }) => isStandard))?.[kind][index]
  if (value === undefined) return undefined
  const travel = clamp((value - rest) / (full - rest), control === 'steering' ? -1 : 0, 1)
  return (Math.sign(travel) * Math.max(0, Math.abs(travel) - DEAD_ZONE)) / (1 - DEAD_ZONE)
}

/**
 * The control that was pressed furthest and then let go, once there is one. Its rest is where it ends
 * up, since racing pedals read 0 until they first move, and rest at 1 or -1 after that.
 */
export function learnBinding(readings: readonly (readonly PadState[])[]): PadBinding | undefined {
  const recent = readings.slice(-30)
  const moves = (readings.at(-1) ?? []).flatMap(({ pad, ...state }) =>
    (['axes', 'buttons'] as const).flatMap((kind) =>
      state[kind].map((rest, index) => {
        const valuesOf = (list: typeof readings): number[] =>
          list.map((pads) => pads.find((other) => other.pad === pad)?.[kind][index] ?? rest)
        const values = valuesOf(readings)
        const full = values.reduce((far, value) =>
          Math.abs(value - rest) > Math.abs(far - rest) ? value : far,
        )
        const start = kind === 'axes' ? (values.find((value) => value !== 0) ?? 0) : values[0]
        const hasReturned = Math.abs(start - rest) < Math.abs(start - full)
        const isStill = valuesOf(recent).every((value) => Math.abs(value - rest) < DEAD_ZONE)
        return {
          binding: { pad, kind, index, rest, full },
          travel: hasReturned && isStill ? Math.abs(full - rest) : 0,
        }
      }),
    ),
  )
  const [furthest] = moves.sort((a, b) => b.travel - a.travel)
  return furthest?.travel > LEAST_TRAVEL ? furthest.binding : undefined
}
