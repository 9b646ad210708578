import { clamp } from '../quantity.ts'
import type { Drive } from './drive.ts'
import {
  KMH_PER_MS,
  newtonsPerNm,
  resistanceN,
  RPM_PER_RAD_S,
  rpmPerMs,
  shaftTorqueNm,
  throttleFor,
} from './forces.ts'
import { valuesAt, withFineRows } from './rows.ts'
import { INPUT_NAMES, INPUTS, type InputName } from './signals.ts'
import { drivingRatio, Simulation } from './simulation.ts'
import { overallRatio, Transmission, type Selector } from './transmission.ts'
import type { Vehicle } from './vehicle.ts'

export interface DerivedDrive {
  drive: Drive
  /** The signals that came from the vehicle model. */
  derived: InputName[]
}

/** Slopes are taken over this long, which hides a logger's whole-km/h steps. */
const SLOPE_S = 1
const STANDING_MS = 0.05
const LONGEST_STEP_S = 0.01

function slopes(timeS: Float64Array, values: Float32Array): Float32Array {
  const shifted = (seconds: number): Float64Array =>
    timeS.map((at) => clamp(at + seconds, 0, timeS[timeS.length - 1]))
  const [earlyS, lateS] = [shifted(-SLOPE_S / 2), shifted(SLOPE_S / 2)]
  const [early, late] = [earlyS, lateS].map((at) => valuesAt('speed', timeS, values, at))
  return late.map((value, row) => (value - early[row]) / (lateS[row] - earlyS[row] || 1))
}

function selectorOf(gear: number | undefined): Selector {
  return gear === undefined ? 'D' : gear < 0 ? 'R' : gear === 0 ? 'N' : Math.round(gear)
}

/** A gear column of only -1, 0 and 1 gives the direction, and leaves the forward gears to the gearbox. */
function selectorsOf({ columns: { gear } }: Drive): (row: number) => Selector {
  const hasGears = gear?.some((value) => value > 1)
  return (row) => (!hasGears && gear?.[row] === 1 ? 'D' : selectorOf(gear?.[row]))
}

function fromPedals(drive: Drive, vehicle: Vehicle): Drive['columns'] {
  const { timeS, columns } = drive
  const [speed, rpm, gear] = [0, 0, 0].map(() => new Float32Array(timeS.length))
  const throttle = columns.throttle ?? new Float32Array(timeS.length)
  const [simulation, selectorAt] = [new Simulation(vehicle), selectorsOf(drive)]
  timeS.forEach((seconds, row) => {
    const spanS = seconds - timeS[Math.max(0, row - 1)]
    const steps = Math.max(1, Math.ceil(spanS / LONGEST_STEP_S))
    const controls = {
      throttle: throttle[row],
      brake: columns.brake?.[row] ?? 0,
      selector: selectorAt(row),
      gradePct: 0,
    }
    for (let step = 0; step < steps; step++) simulation.step(controls, spanS / steps)
    speed[row] = simulation.speedKmh
    rpm[row] = simulation.transmission.rpm
    gear[row] = simulation.transmission.gear
  })
  return { speed, throttle, rpm, gear }
}

/** Where the log gives no gear, the middle one is taken, as in a run-up. */
function speedFromRpm({ columns }: Drive, rpm: Float32Array, vehicle: Vehicle): Float32Array {
  const middle = Math.ceil((vehicle.gearbox?.ratios.length ?? 1) / 2)
  return rpm.map((value, row) => {
    const gear = columns.gear?.[row] ?? middle
    const speedKmh =
      (KMH_PER_MS * value) / rpmPerMs(vehicle, overallRatio(vehicle, Math.round(gear)))
    return gear === 0 ? 0 : Math.min(INPUTS.speed.max, speedKmh)
  })
}

/** The throttle of an engine that revs while the vehicle stands. */
function revvingThrottle(vehicle: Vehicle, rpm: number, rpmPerS: number): number {
  const { power, body } = vehicle
  const inertiaKgM2 =
    power.kind === 'engine'
      ? power.inertiaKgM2
      : body.massKg * (body.wheelRadiusM / power.ratio) ** 2
  return rpm < 1 ? 0 : throttleFor(vehicle, rpm, (inertiaKgM2 * rpmPerS) / RPM_PER_RAD_S)
}

/** Runs the vehicle backwards: from its motion to the pedals that would cause it. */
function fromMotion(drive: Drive, speed: Float32Array, vehicle: Vehicle): Drive['columns'] {
  const { timeS, columns } = drive
  const { massKg, brakingMs2 } = vehicle.body
  const [throttle, brake, rpm, gear] = [0, 0, 0, 0].map(() => new Float32Array(timeS.length))
  const [kmhPerS, rpmPerS] = [slopes(timeS, speed), columns.rpm && slopes(timeS, columns.rpm)]
  const [box, selectorAt] = [new Transmission(), selectorsOf(drive)]

  timeS.forEach((seconds, row) => {
    const [speedMs, before] = [speed[row] / KMH_PER_MS, Math.max(0, row - 1)]
    const pedal = columns.throttle?.[row] ?? throttle[before]
    box.step(vehicle, speedMs, pedal, selectorAt(row), seconds - timeS[before])
    ;[rpm[row], gear[row]] = [box.rpm, box.gear]
    if (speedMs < STANDING_MS && columns.rpm && rpmPerS)
      throttle[row] = revvingThrottle(vehicle, columns.rpm[row], rpmPerS[row])
    if (speedMs < STANDING_MS) return

    const ratio = drivingRatio(vehicle, box.gear)
    const shaftRpm = vehicle.power.kind === 'engine' ? box.rpm : speedMs * rpmPerMs(vehicle, ratio)
    const neededN = (massKg * kmhPerS[row]) / KMH_PER_MS + resistanceN(vehicle, speedMs)
    const coastingN = shaftTorqueNm(vehicle, shaftRpm, 0) * newtonsPerNm(vehicle, ratio)
    throttle[row] = throttleFor(vehicle, shaftRpm, neededN / newtonsPerNm(vehicle, ratio))
    brake[row] = clamp((100 * (coastingN - neededN)) / (massKg * brakingMs2), 0, 100)
  })
  // The model's brake and gear would not agree with a real throttle or a real RPM.
  return {
    speed,
    throttle,
    rpm,
    ...(!columns.throttle && { brake }),
    ...(!columns.rpm && { gear }),
  }
}

/** Gives a drive its speed, throttle and RPM. What it already has is never changed. */
export function deriveSignals(coarse: Drive, vehicle: Vehicle): DerivedDrive {
  const drive = withFineRows(coarse)
  const { columns } = drive
  if (columns.speed && columns.throttle && columns.rpm) return { drive, derived: [] }
  const speed = columns.speed ?? (columns.rpm && speedFromRpm(drive, columns.rpm, vehicle))
  const modelled = speed ? fromMotion(drive, speed, vehicle) : fromPedals(drive, vehicle)
  return {
    drive: { timeS: drive.timeS, columns: { ...modelled, ...columns } },
    derived: INPUT_NAMES.filter((name) => modelled[name] && !columns[name]),
  }
}

export function describeDerived(derived: readonly InputName[], vehicle: Vehicle): string {
  const names = derived.map((name) => (name === 'rpm' ? 'RPM' : INPUTS[name].label.toLowerCase()))
  return `Derived ${new Intl.ListFormat('en-GB').format(names)} through ${vehicle.name}.`
}
