export interface SignalDeclaration {
  label: string
  unit: string
  min: number
  max: number
  /** The span that a new curve or a slider covers. */
  usual: readonly [number, number]
  /** The engine's slot. Patch images hold these numbers, so they never change. */
  slot: number
}

export interface InputDeclaration extends SignalDeclaration {
  initial: number
  /** The engine's smoothing time constant. A signal without one steps. */
  smoothingS: number
  /** Its column in a drive CSV. */
  column: string
}

export interface RateDeclaration extends SignalDeclaration {
  of: InputName
  /** Turns the input's units per second into this signal's. */
  scale: number
}

/** Slots set aside for signals in every patch image. */
export const SIGNAL_SLOTS = 32

function switchInput(label: string, slot: number, column: string, initial = 0): InputDeclaration {
  return { label, unit: '', min: 0, max: 1, usual: [0, 1], slot, initial, smoothingS: 0, column }
}

// prettier-ignore
export const INPUTS = {
  speed: { label: 'Speed', unit: 'km/h', min: 0, max: 500, usual: [0, 200], slot: 0, initial: 0, smoothingS: 0.03, column: 'speed_kmh' },
  throttle: { label: 'Throttle', unit: '%', min: 0, max: 100, usual: [0, 100], slot: 1, initial: 0, smoothingS: 0.03, column: 'throttle_pct' },
  rpm: { label: 'RPM', unit: 'rpm', min: 0, max: 200_000, usual: [0, 12_000], slot: 2, initial: 0, smoothingS: 0.01, column: 'rpm' },
  brake: { label: 'Brake', unit: '%', min: 0, max: 100, usual: [0, 100], slot: 3, initial: 0, smoothingS: 0.03, column: 'brake_pct' },
  steering: { label: 'Steering', unit: '°', min: -1080, max: 1080, usual: [-180, 180], slot: 4, initial: 0, smoothingS: 0.01, column: 'steering_deg' },
  gear: { label: 'Gear', unit: '', min: -1, max: 24, usual: [-1, 6], slot: 5, initial: 1, smoothingS: 0, column: 'gear' },
  mode: { label: 'Drive mode', unit: '', min: 0, max: 15, usual: [0, 3], slot: 6, initial: 0, smoothingS: 0, column: 'mode' },
  power: switchInput('Power', 7, 'power', 1),
  indicator: switchInput('Indicator', 8, 'indicator'),
  seatBelt: switchInput('Seat belt open', 9, 'seat_belt'),
  spare1: switchInput('Spare 1', 10, 'spare1'),
  spare2: switchInput('Spare 2', 11, 'spare2'),
} as const satisfies Record<string, InputDeclaration>

export type InputName = keyof typeof INPUTS

// prettier-ignore
export const RATES = {
  acceleration: { label: 'Acceleration', unit: 'm/s²', min: -50, max: 50, usual: [-5, 5], slot: 20, of: 'speed', scale: 1 / 3.6 },
  throttleRate: { label: 'Throttle rate', unit: '%/s', min: -2000, max: 2000, usual: [-200, 200], slot: 21, of: 'throttle', scale: 1 },
  rpmRate: { label: 'RPM rate', unit: 'rpm/s', min: -100_000, max: 100_000, usual: [-5000, 5000], slot: 22, of: 'rpm', scale: 1 },
  brakeRate: { label: 'Brake rate', unit: '%/s', min: -2000, max: 2000, usual: [-200, 200], slot: 23, of: 'brake', scale: 1 },
  steeringRate: { label: 'Steering rate', unit: '°/s', min: -5000, max: 5000, usual: [-360, 360], slot: 24, of: 'steering', scale: 1 },
} as const satisfies Record<string, RateDeclaration>

export type SignalName = InputName | keyof typeof RATES

/** Everything a parameter can follow: what the vehicle supplies, and what the engine derives. */
export const SIGNALS: Record<SignalName, SignalDeclaration> = { ...INPUTS, ...RATES }

/** In slot order. */
export const INPUT_NAMES = Object.keys(INPUTS) as InputName[]
export const SIGNAL_NAMES = Object.keys(SIGNALS) as SignalName[]

/** The one record of a vehicle's state. A signal that is left out takes the patch's default. */
export type Signals = Partial<Record<InputName, number>>

const INPUT_SLOTS = new Map<string, number>(INPUT_NAMES.map((name, slot) => [name, slot]))

/** Writes the record as the engine reads it, with NaN for each signal that is not supplied. */
export function packSignals(signals: Signals, into: Float32Array): void {
  for (let slot = 0; slot < INPUT_NAMES.length; slot++) into[slot] = NaN
  // This runs for every block, and walking a record's own keys is far quicker than looking each name up.
  for (const name in signals) {
    const slot = INPUT_SLOTS.get(name)
    if (slot !== undefined) into[slot] = signals[name as InputName] ?? NaN
  }
}
