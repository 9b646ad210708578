import type { ValueChange } from '../patch/live-changes.ts'
import type { Signals } from '../vehicle/signals.ts'
import { BLOCK, type Bus } from './constants.ts'
import { EngineHost, type Engine } from './host.ts'
import type { NoteEvent } from './note-events.ts'

/** 23 ms. */
const FADE_BLOCKS = 8

/** An engine, and how it is listened to. */
interface Deck {
  engine: Engine
  bus: Bus
  gain: number
}

/** Plays a patch that is being edited: each new image, bus or gain takes over without a click. */
export class LivePlayer {
  bus: Bus = 'exterior'
  /** Set along with a new image, it applies to that image alone. */
  gain = 1
  readonly #host: EngineHost
  #current?: Deck
  #leaving?: Deck
  #fadedBlocks = FADE_BLOCKS
  #waiting?: { image: Uint8Array; changes: ValueChange[] }
  #events: NoteEvent[] = []

  constructor(module: WebAssembly.Module) {
    this.#host = new EngineHost(module)
  }

  /** The engine of the newest image, once it has started to play. */
  get engine(): Engine | undefined {
    return this.#waiting ? undefined : this.#current?.engine
  }

  /** An image that arrives during a cross-fade waits for its end, and a later one replaces it. */
  load(image: Uint8Array): void {
    this.#waiting = { image, changes: [] }
  }

  change(changes: readonly ValueChange[]): void {
    if (this.#waiting) this.#waiting.changes.push(...changes)
    else for (const { slot, value } of changes) this.#current?.engine.setValue(slot, value)
  }

  send(event: NoteEvent): void {
    this.#events.push(event)
  }

  /** Fills a block of left and right. */
  render(signals: Signals, output: readonly Float32Array[]): void {
    if (this.#fadedBlocks === FADE_BLOCKS) this.#takeChanges()
    if (!this.#current) return
    const { engine, bus, gain } = this.#current
    while (!this.#waiting && this.#events.length > 0 && engine.send(this.#events[0]))
      this.#events.shift()
    engine.render(signals)
    const block = engine.bus(bus)
    for (let side = 0; side < output.length; side++)
      for (let i = 0; i < BLOCK; i++) output[side][i] = gain * block[side][i]
    if (this.#fadedBlocks < FADE_BLOCKS) this.#fade(signals, output)
  }

  #takeChanges(): void {
    const [waiting, current] = [this.#waiting, this.#current]
    if (waiting) {
      this.#waiting = undefined
      const engine = this.#host.load(waiting.image)
      if (current) engine.adopt(current.engine)
      this.#startFade(engine)
      this.change(waiting.changes)
    } else if (current && (current.bus !== this.bus || current.gain !== this.gain)) {
      this.#startFade(current.engine)
    }
  }

  #startFade(engine: Engine): void {
    this.#leaving = this.#current
    this.#current = { engine, bus: this.bus, gain: this.gain }
    this.#fadedBlocks = 0
  }

  /** The two gains add up to one, since nodes that kept their state play the same samples in both. */
  #fade(signals: Signals, output: readonly Float32Array[]): void {
    const leaving = this.#leaving
    const retiring = leaving?.engine === this.#current?.engine ? undefined : leaving?.engine
    retiring?.render(signals)
    const old = leaving?.engine.bus(leaving.bus)
    const oldGain = leaving?.gain ?? 0
    for (let i = 0; i < BLOCK; i++) {
      const share = Math.sin((Math.PI / 2) * ((this.#fadedBlocks + i / BLOCK) / FADE_BLOCKS)) ** 2
      for (let side = 0; side < output.length; side++) {
        const before = old ? oldGain * old[side][i] : 0
        output[side][i] = before + (output[side][i] - before) * share
      }
    }
    if (++this.#fadedBlocks < FADE_BLOCKS) return
    retiring?.dispose()
    this.#leaving = undefined
  }
}
