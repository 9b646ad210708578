import { UserError } from '../errors.ts'
import { INPUT_NAMES, packSignals, type Signals } from '../vehicle/signals.ts'
import { BLOCK, BUSES, STATUS_MESSAGES, type Bus } from './constants.ts'
import { EVENT_KINDS, UNTIL_RELEASED, type NoteEvent } from './note-events.ts'

interface Exports {
  memory: WebAssembly.Memory
  __heap_base: WebAssembly.Global
  rs_signal_inputs(): number
  rs_measure(image: number, length: number): number
  rs_load(image: number, length: number, arena: number, arenaBytes: number): number
  rs_engine_adopt(engine: number, previous: number): void
  rs_engine_render(engine: number, signals: number): void
  rs_engine_bus(engine: number, bus: number): number
  rs_engine_set_value(engine: number, slot: number, value: number): void
  rs_engine_event(engine: number, ...event: number[]): number
  rs_engine_values(engine: number): number
  rs_engine_tap(engine: number, operation: number, output: number): number
}

interface Region {
  start: number
  end: number
}

const PAGE_BYTES = 65_536

function unlessFailed(result: number): number {
  if (result < 0) throw new UserError(STATUS_MESSAGES[-result])
  return result
}

/** One instance of the WebAssembly engine. It can hold several loaded images, as a cross-fade needs. */
export class EngineHost {
  readonly exports: Exports
  #regions: Region[] = []

  constructor(module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module).exports as unknown as Exports
  }

  /** Checks the image's structure, though not its checksum, which is too slow for the audio thread. */
  load(image: Uint8Array): Engine {
    const regions = [this.#allocate(image.length)]
    try {
      const [{ start }] = regions
      new Uint8Array(this.exports.memory.buffer).set(image, start)
      const arenaBytes = unlessFailed(this.exports.rs_measure(start, image.length))
      regions.push(this.#allocate(arenaBytes))
      const address = unlessFailed(
        this.exports.rs_load(start, image.length, regions[1].start, arenaBytes),
      )
      return new Engine(this.exports, address, arenaBytes, () => this.#release(regions))
    } catch (error) {
      this.#release(regions)
      throw error
    }
  }

  #allocate(bytes: number): Region {
    const aligned = (address: number): number => Math.ceil(address / 16) * 16
    let start = aligned(this.exports.__heap_base.value as number)
    for (const region of this.#regions) {
      if (start + bytes <= region.start) break
      start = aligned(region.end)
    }
    const region = { start, end: start + bytes }
    const missing = region.end - this.exports.memory.buffer.byteLength
    if (missing > 0) this.exports.memory.grow(Math.ceil(missing / PAGE_BYTES))
    this.#regions = [...this.#regions, region].sort((a, b) => a.start - b.start)
    return region
  }

  #release(regions: readonly Region[]): void {
    this.#regions = this.#regions.filter((region) => !regions.includes(region))
  }
}

/** A loaded patch image. The arrays it returns are the engine's own memory: copy what must last. */
export class Engine {
  readonly arenaBytes: number
  readonly dispose: () => void
  readonly #exports: Exports
  readonly #address: number
  readonly #signalsAddress: number
  #signals: Float32Array = new Float32Array(0)
  #buses: Float32Array[][] = []

  constructor(exports: Exports, address: number, arenaBytes: number, dispose: () => void) {
    this.#exports = exports
    this.#address = address
    this.#signalsAddress = exports.rs_signal_inputs()
    this.arenaBytes = arenaBytes
    this.dispose = dispose
  }

  render(signals: Signals): void {
    this.#refreshViews()
    packSignals(signals, this.#signals)
    this.#exports.rs_engine_render(this.#address, this.#signalsAddress)
  }

  /** The last block: left and right, which are the same on a mono bus. */
  bus(bus: Bus): readonly Float32Array[] {
    this.#refreshViews()
    return this.#buses[BUSES.indexOf(bus)]
  }

  /** The first `count` slots: signals, then parameters and control outputs. */
  values(count: number): Float32Array {
    return this.#floats(this.#exports.rs_engine_values(this.#address), count)
  }

  setValue(slot: number, value: number): void {
    this.#exports.rs_engine_set_value(this.#address, slot, value)
  }

  /** Queues an event for the next block. False if that block has no room for it. */
  send(event: NoteEvent): boolean {
    const { kind, source = 0, key = 0, amount = 0, delay = 0, length = UNTIL_RELEASED } = event
    const fields = [EVENT_KINDS.indexOf(kind), source, key, amount, delay, length]
    return this.#exports.rs_engine_event(this.#address, ...fields) !== 0
  }

  /** Returns a reader for one operation's audio output, as of each later block. */
  tap(operation: number, output: number): () => Float32Array {
    const address = this.#exports.rs_engine_tap(this.#address, operation, output)
    return () => this.#floats(address, BLOCK)
  }

  /** Continues from another engine of the same host, in every node that the two share. */
  adopt(previous: Engine): void {
    this.#exports.rs_engine_adopt(this.#address, previous.#address)
  }

  #floats(address: number, length: number): Float32Array {
    return new Float32Array(this.#exports.memory.buffer, address, length)
  }

  /** Growing the memory empties every view of it. */
  #refreshViews(): void {
    if (this.#signals.length > 0) return
    this.#signals = this.#floats(this.#signalsAddress, INPUT_NAMES.length)
    this.#buses = BUSES.map((_, bus) => {
      const address = this.#exports.rs_engine_bus(this.#address, bus)
      return [this.#floats(address, BLOCK), this.#floats(address + 4 * BLOCK, BLOCK)]
    })
  }
}
