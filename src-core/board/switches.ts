// The choices for a switch, which brings one of the vehicle's events to a board.
import { INPUTS } from '../vehicle/signals.ts'

export const MAX_SWITCHES = 16

/** RS_SWITCH_PINS: no output, bus or potentiometer uses these. */
export const SWITCH_PINS = [2, 5, 9, 14, 22, 24, 25, 26, 27, 28] as const
export const MAX_DEBOUNCE_MS = 2000

/** What a switch can work, and the signal's value while it is on. */
export const SWITCHED = {
  power: { label: INPUTS.power.label, on: 1 },
  gear: { label: 'Reverse', on: -1 },
  indicator: { label: INPUTS.indicator.label, on: 1 },
  seatBelt: { label: INPUTS.seatBelt.label, on: 1 },
  brake: { label: INPUTS.brake.label, on: 100 },
  spare1: { label: INPUTS.spare1.label, on: 1 },
  spare2: { label: INPUTS.spare2.label, on: 1 },
} as const
export const CAN_TESTS = { equals: '=', differs: '≠', above: '>', below: '<' } as const

/** In the firmware's order. */
export const WHEN_LOST = { off: 'Off', on: 'On', stays: 'Stays' } as const
