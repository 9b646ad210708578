import { BOARDS, type BoardId } from '../board/boards.ts'
import { BLOCK, SAMPLE_RATE } from '../engine/constants.ts'
import { packPayload } from './protocol.ts'

interface Exports {
  memory: WebAssembly.Memory
  __heap_base: WebAssembly.Global
  rs_virtual_start(facts: number, flash: number, ram: number): void
  rs_device_poll(elapsedMs: number): number
  rs_player_audio(left: number, right: number): void
  rs_inputs_can(id: number, extended: number, data: number, length: number): void
  rs_inputs_potentiometer(number: number, position: number): void
  rs_switches_pins(levels: number): void
}

export interface VirtualHardware {
  board: BoardId
  firmware: string
  serial: string
  /** What the flash holds at power-on. Whatever is left out is erased. */
  flash?: Uint8Array
  /** Told of each change to the flash before the firmware goes on. */
  onFlash?(offset: number, bytes: Uint8Array): void
  onSend(bytes: Uint8Array): void
  /** Told of each block that it plays. */
  onAudio?(left: Int16Array, right: Int16Array): void
}

const PAGE_BYTES = 65_536
const SCRATCH_BYTES = 1024
const BLOCK_MS = (1000 * BLOCK) / SAMPLE_RATE

/** The firmware, compiled to WebAssembly, on NOR flash and a serial line. Time passes only in `run`. */
export class VirtualBoard {
  readonly flash: Uint8Array
  readonly #exports: Exports
  readonly #hardware: VirtualHardware
  readonly #memory: Uint8Array
  readonly #scratch: number
  #incoming: Uint8Array = new Uint8Array()
  #read = 0
  #blocks = 0

  constructor(module: WebAssembly.Module, hardware: VirtualHardware) {
    const { flashBytes, ramBytes } = BOARDS[hardware.board]
    this.#hardware = hardware
    this.#exports = new WebAssembly.Instance(module, { board: this.#imports() })
      .exports as unknown as Exports
    const { memory, __heap_base: heapBase } = this.#exports
    const facts = Math.ceil((heapBase.value as number) / 16) * 16
    this.#scratch = facts + SCRATCH_BYTES
    const ram = this.#scratch + SCRATCH_BYTES
    const flash = ram + ramBytes
    memory.grow(Math.ceil((flash + flashBytes - memory.buffer.byteLength) / PAGE_BYTES))
    this.#memory = new Uint8Array(memory.buffer)
    this.flash = this.#memory.subarray(flash, flash + flashBytes).fill(0xff)
    this.flash.set(hardware.flash ?? [])

    const text = new TextEncoder()
    text.encodeInto(hardware.board, this.#memory.subarray(facts, facts + 16))
    text.encodeInto(hardware.firmware, this.#memory.subarray(facts + 16, facts + 48))
    text.encodeInto(hardware.serial, this.#memory.subarray(facts + 48, facts + 64))
    this.#memory.set(packPayload([flashBytes, ramBytes, 0]), facts + 64)
    this.#exports.rs_virtual_start(facts, flash, ram)
  }

  /** Answers at once, playing on for as long as a request waits for silence. */
  receive(bytes: Uint8Array): void {
    this.#incoming = bytes
    this.#read = 0
    for (
      let read = -1;
      this.#exports.rs_device_poll(0) || this.#read < bytes.length;
      read = this.#read
    ) {
      if (read === this.#read) this.#playBlock()
    }
  }

  run(ms: number): void {
    for (let left = ms; left >= BLOCK_MS / 2; left -= BLOCK_MS) {
      const before = Math.floor(this.#blocks * BLOCK_MS)
      this.#exports.rs_device_poll(Math.floor(++this.#blocks * BLOCK_MS) - before)
      this.#playBlock()
    }
  }

  /** Lets time pass without the work of playing it. */
  skip(ms: number): void {
    this.#exports.rs_device_poll(Math.min(Math.round(ms), 2 ** 31 - 1))
  }

  /** `position` runs from 0 to 1. */
  turnPotentiometer(number: number, position: number): void {
    this.#exports.rs_inputs_potentiometer(number, position)
  }

  /** Every other pin is high. */
  groundPins(pins: readonly number[]): void {
    this.#exports.rs_switches_pins(pins.reduce((levels, pin) => levels & ~(1 << pin), -1))
  }

  receiveCan(id: number, extended: boolean, data: Uint8Array): void {
    this.#memory.set(data.subarray(0, 8), this.#scratch)
    this.#exports.rs_inputs_can(id, +extended, this.#scratch, Math.min(8, data.length))
  }

  #playBlock(): void {
    const [left, right] = [this.#scratch, this.#scratch + 2 * BLOCK]
    const { buffer } = this.#memory
    this.#exports.rs_player_audio(left, right)
    this.#hardware.onAudio?.(
      new Int16Array(buffer, left, BLOCK),
      new Int16Array(buffer, right, BLOCK),
    )
  }

  #imports(): WebAssembly.ModuleImports {
    const changed = (offset: number, length: number): void =>
      this.#hardware.onFlash?.(offset, this.flash.subarray(offset, offset + length))
    return {
      receive: () => (this.#read < this.#incoming.length ? this.#incoming[this.#read++] : -1),
      send: (start: number, length: number) =>
        this.#hardware.onSend(this.#memory.slice(start, start + length)),
      erase: (offset: number, length: number) => {
        this.flash.fill(0xff, offset, offset + length)
        changed(offset, length)
      },
      // Programming can only clear bits.
      program: (offset: number, start: number, length: number) => {
        for (let i = 0; i < length; i++) this.flash[offset + i] &= this.#memory[start + i]
        changed(offset, length)
      },
    }
  }
}
