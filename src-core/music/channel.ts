import type { MidiEvent } from 'midi-file'

const CONTROLLERS = {
  dataEntry: 6,
  volume: 7,
  pan: 10,
  expression: 11,
  fineDataEntry: 38,
  sustain: 64,
  otherParameter: [98, 99],
  fineParameter: 100,
  parameter: 101,
  allSoundOff: 120,
  reset: 121,
  allNotesOff: 123,
} as const

const NO_PARAMETER = 127

export interface ChannelControls {
  gain: number
  /** From -1 at the left to 1 at the right. */
  pan: number
  bendSemitones: number
}

/** What a channel's messages come to, once the pedal has had its say. */
export interface ChannelListener<Handle> {
  start(key: number, velocity: number): Handle
  stop(note: Handle): void
  control(controls: ChannelControls): void
}

/** The state of one MIDI channel, for a file or a keyboard. */
export class MidiChannel<Handle> {
  /** From 1 to 128. */
  program = 1
  readonly #listener: ChannelListener<Handle>
  readonly #values = new Map<number, number>()
  /** The notes of each key, oldest first: two tracks may double a note on one channel. */
  readonly #down = new Map<number, Handle[]>()
  readonly #sustained = new Map<number, Handle[]>()
  #bend = 0
  #bendRange = { semitones: 2, cents: 0 }

  constructor(listener: ChannelListener<Handle>) {
    this.#listener = listener
  }

  /** General MIDI's volume curve: 40 log10 of each of volume and expression. */
  get controls(): ChannelControls {
    const volume = (this.#values.get(CONTROLLERS.volume) ?? 100) / 127
    const expression = (this.#values.get(CONTROLLERS.expression) ?? 127) / 127
    return {
      gain: (volume * expression) ** 2,
      pan: Math.max(-1, ((this.#values.get(CONTROLLERS.pan) ?? 64) - 64) / 63),
      bendSemitones: this.#bend * (this.#bendRange.semitones + this.#bendRange.cents / 100),
    }
  }

  receive(event: MidiEvent): void {
    if (event.type === 'noteOn') this.#press(event.noteNumber, event.velocity)
    else if (event.type === 'noteOff') this.#lift(event.noteNumber)
    else if (event.type === 'programChange') this.program = event.programNumber + 1
    else if (event.type === 'controller') this.#set(event.controllerType, event.value)
    else if (event.type === 'pitchBend') {
      this.#bend = event.value / 8192
      this.#listener.control(this.controls)
    }
  }

  stopAll(): void {
    for (const notes of [this.#down, this.#sustained]) this.#stop(notes, [...notes.keys()])
  }

  get #isPedalDown(): boolean {
    return (this.#values.get(CONTROLLERS.sustain) ?? 0) >= 64
  }

  #stop(notes: Map<number, Handle[]>, keys: readonly number[]): void {
    for (const key of keys) {
      for (const note of notes.get(key) ?? []) this.#listener.stop(note)
      notes.delete(key)
    }
  }

  /** A string that is struck again does not also ring on. */
  #press(key: number, velocity: number): void {
    this.#stop(this.#sustained, [key])
    if (!this.#down.has(key)) this.#down.set(key, [])
    this.#down.get(key)?.push(this.#listener.start(key, velocity))
  }

  #lift(key: number): void {
    const note = this.#down.get(key)?.shift()
    if (note === undefined) return
    if (this.#isPedalDown) this.#sustained.set(key, [...(this.#sustained.get(key) ?? []), note])
    else this.#listener.stop(note)
  }

  #set(controller: number, value: number): void {
    const { parameter, fineParameter } = CONTROLLERS
    this.#values.set(controller, value)
    if (CONTROLLERS.otherParameter.some((other) => other === controller))
      this.#values.set(parameter, NO_PARAMETER)
    if (this.#values.get(parameter) === 0 && this.#values.get(fineParameter) === 0) {
      if (controller === CONTROLLERS.dataEntry) this.#bendRange = { semitones: value, cents: 0 }
      if (controller === CONTROLLERS.fineDataEntry) this.#bendRange.cents = value
    }
    if (controller === CONTROLLERS.reset) {
      for (const name of ['expression', 'sustain', 'parameter'] as const)
        this.#values.delete(CONTROLLERS[name])
      this.#bend = 0
    }
    if (controller === CONTROLLERS.allSoundOff) this.stopAll()
    if (controller === CONTROLLERS.allNotesOff)
      for (const [key, notes] of this.#down) while (notes.length > 0) this.#lift(key)
    if (!this.#isPedalDown) this.#stop(this.#sustained, [...this.#sustained.keys()])
    this.#listener.control(this.controls)
  }
}
