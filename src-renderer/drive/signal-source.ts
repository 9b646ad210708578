import { BLOCK, SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import type { Stretch } from '../../src-core/vehicle/drive-edits.ts'
import { driveDurationS, signalsAt, type Drive } from '../../src-core/vehicle/drive.ts'
import { Driver, type DriverInputs, type DrivingKey } from '../../src-core/vehicle/driver.ts'
import { KMH_PER_MS } from '../../src-core/vehicle/forces.ts'
import type { Signals } from '../../src-core/vehicle/signals.ts'
import { Simulation } from '../../src-core/vehicle/simulation.ts'
import { Transmission } from '../../src-core/vehicle/transmission.ts'
import type { Vehicle } from '../../src-core/vehicle/vehicle.ts'

export type DriveCommand =
  | { kind: 'vehicle'; vehicle: Vehicle }
  /** The vehicle model takes over, from the present speed. */
  | { kind: 'simulate' }
  | { kind: 'key'; key: DrivingKey; isDown: boolean }
  | { kind: 'inputs'; inputs: Partial<DriverInputs> }
  /** The present signals hold, with these changed. */
  | { kind: 'set'; signals: Signals }
  /** These signals hold, and no others. */
  | { kind: 'feed'; signals: Signals; derivesRpm?: boolean }
  /** These stand in wherever the source does not supply them. */
  | { kind: 'extras'; signals: Signals }
  /** The drive takes over. */
  | { kind: 'follow' }
  | { kind: 'drive'; drive: Drive }
  | { kind: 'transport'; isRunning: boolean; loop?: Stretch }
  | { kind: 'seek'; seconds: number }
  | { kind: 'record'; isOn: boolean }

export interface DriveReport {
  signals: Signals
  /** In the drive. */
  positionS: number
  /** While recording: the rows since the last report, on the audio clock. */
  rows: [seconds: number, signals: Signals][]
}

const STEP_S = BLOCK / SAMPLE_RATE
/** About 115 rows a second. */
const BLOCKS_PER_ROW = 3

/** Supplies the vehicle's signals. It runs on the audio thread, so a busy window cannot make it stutter. */
export class SignalSource {
  readonly #driver = new Driver()
  readonly #gearbox = new Transmission()
  #mode: 'simulate' | 'hold' | 'follow' = 'simulate'
  #simulation?: Simulation
  #signals: Signals = {}
  #extras: Signals = {}
  #derivesRpm = false
  #drive?: Drive
  #transport: { isRunning: boolean; loop?: Stretch } = { isRunning: false }
  #positionS = 0
  #blocks = 0
  #rows?: DriveReport['rows']
  #output: Signals = {}

  obey(command: DriveCommand): void {
    switch (command.kind) {
      case 'vehicle':
        return this.#restart(command.vehicle, this.#simulation?.velocityMs ?? 0)
      case 'simulate':
        if (this.#mode === 'simulate') return
        if (this.#simulation) {
          const direction = this.#driver.inputs.selector === 'R' ? -1 : 1
          this.#restart(
            this.#simulation.vehicle,
            (direction * (this.#signals.speed ?? 0)) / KMH_PER_MS,
          )
        }
        return this.#enter('simulate', {})
      case 'key':
        return void (this.#driver.keys[command.key] = command.isDown)
      case 'inputs':
        return void Object.assign(this.#driver.inputs, command.inputs)
      case 'set':
        return this.#enter('hold', { ...this.#signals, ...command.signals })
      case 'feed':
        this.#enter('hold', command.signals)
        return void (this.#derivesRpm =
          command.derivesRpm === true && command.signals.rpm === undefined)
      case 'extras':
        this.#extras = command.signals
        return this.#enter(this.#mode, this.#signals, this.#derivesRpm)
      case 'follow':
        return this.#enter('follow', {})
      case 'drive':
        this.#drive = command.drive
        return this.#mode === 'follow' ? this.#enter('follow', {}) : undefined
      case 'transport':
        return void (this.#transport = command)
      case 'seek':
        return void (this.#positionS = command.seconds)
      case 'record':
        return void (this.#rows = command.isOn ? [] : undefined)
    }
  }

  nextBlock(): Signals {
    const [signals, simulation] = [this.#signals, this.#simulation]
    if (this.#mode === 'simulate' && simulation) this.#driver.step(simulation, STEP_S, signals)
    else if (this.#mode === 'follow' && this.#drive)
      signalsAt(this.#drive, this.#advance(this.#drive), signals)
    else if (this.#derivesRpm && simulation) {
      this.#gearbox.step(
        simulation.vehicle,
        (signals.speed ?? 0) / KMH_PER_MS,
        signals.throttle ?? 0,
        'D',
        STEP_S,
      )
      signals.rpm = this.#gearbox.rpm
    }
    Object.assign(this.#output, this.#extras, signals)
    if (this.#blocks++ % BLOCKS_PER_ROW === 0)
      this.#rows?.push([this.#blocks * STEP_S, { ...this.#output }])
    return this.#output
  }

  report(): DriveReport {
    return { signals: this.#output, positionS: this.#positionS, rows: this.#rows?.splice(0) ?? [] }
  }

  #enter(mode: 'simulate' | 'hold' | 'follow', signals: Signals, derivesRpm = false): void {
    this.#mode = mode
    this.#signals = signals
    this.#derivesRpm = derivesRpm
    this.#output = { ...this.#extras, ...signals }
  }

  #restart(vehicle: Vehicle, velocityMs: number): void {
    this.#simulation = new Simulation(vehicle, velocityMs * KMH_PER_MS)
  }

  #advance(drive: Drive): number {
    const { isRunning, loop } = this.#transport
    if (isRunning) this.#positionS += STEP_S
    if (isRunning && loop && (this.#positionS >= loop[1] || this.#positionS < loop[0]))
      this.#positionS = loop[0]
    return (this.#positionS = Math.min(this.#positionS, driveDurationS(drive)))
  }
}
