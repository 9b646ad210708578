import { BLOCK, SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { stepPedals, type PedalState } from '../../src-core/vehicle/arrow-pedals.ts'
import type { Signals } from '../../src-core/vehicle/signals.ts'

export type DriveCommand =
  | { kind: 'set'; signals: Partial<PedalState> }
  | { kind: 'pedal'; pedal: 'accelerate' | 'brake'; isDown: boolean }

export type DriveReport = PedalState

/** Supplies the vehicle's signals. It runs on the audio thread, so a busy window cannot make it stutter. */
export class SignalSource {
  #state: PedalState = { speed: 0, throttle: 0, rpm: 0 }
  readonly #pedals = { accelerate: false, brake: false }
  #followsPedals = false

  obey(command: DriveCommand): void {
    this.#followsPedals = command.kind === 'pedal'
    if (command.kind === 'pedal') this.#pedals[command.pedal] = command.isDown
    else this.#state = { ...this.#state, ...command.signals }
  }

  nextBlock(): Signals {
    const { accelerate, brake } = this.#pedals
    if (this.#followsPedals)
      this.#state = stepPedals(this.#state, accelerate, brake, BLOCK / SAMPLE_RATE)
    return this.#state
  }

  report(): DriveReport {
    return this.#state
  }
}
