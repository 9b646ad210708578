import type { ValueChange } from '../patch/live-changes.ts'
import type { Signals } from '../vehicle/signals.ts'
import { BLOCK, type Bus } from './constants.ts'
import { EngineHost, type Engine } from './host.ts'

/** 23 ms. */
const FADE_BLOCKS = 8

/** Plays a patch that is being edited: each new image takes over from the last without a click. */
export class LivePlayer {
  bus: Bus = 'exterior'
  readonly #host: EngineHost
  #current?: Engine
  #leaving?: Engine
  #fadedBlocks = FADE_BLOCKS
  #waiting?: { image: Uint8Array; changes: ValueChange[] }

  constructor(module: WebAssembly.Module) {
    this.#host = new EngineHost(module)
  }

  /** The engine of the newest image, once it has started to play. */
  get engine(): Engine | undefined {
    return this.#waiting ? undefined : this.#current
  }

  /** An image that arrives during a cross-fade waits for its end, and a later one replaces it. */
  load(image: Uint8Array): void {
    this.#waiting = { image, changes: [] }
  }

  change(changes: readonly ValueChange[]): void {
    if (this.#waiting) this.#waiting.changes.push(...changes)
    else for (const { slot, value } of changes) this.#current?.setValue(slot, value)
  }

  /** Fills a block of left and right. */
  render(signals: Signals, output: readonly Float32Array[]): void {
    if (this.#waiting && this.#fadedBlocks === FADE_BLOCKS) this.#startFade(this.#waiting)
    if (!this.#current) return
    this.#current.render(signals)
    const block = this.#current.bus(this.bus)
    for (let side = 0; side < output.length; side++) output[side].set(block[side])
    if (this.#fadedBlocks < FADE_BLOCKS) this.#fade(signals, output)
  }

  #startFade({ image, changes }: { image: Uint8Array; changes: ValueChange[] }): void {
    this.#waiting = undefined
    const engine = this.#host.load(image)
    if (this.#current) engine.adopt(this.#current)
    this.#leaving = this.#current
    this.#current = engine
    this.#fadedBlocks = 0
    this.change(changes)
  }

  /** The two gains add up to one, since nodes that kept their state play the same samples in both. */
  #fade(signals: Signals, output: readonly Float32Array[]): void {
    this.#leaving?.render(signals)
    const old = this.#leaving?.bus(this.bus)
    for (let i = 0; i < BLOCK; i++) {
      const share = Math.sin((Math.PI / 2) * ((this.#fadedBlocks + i / BLOCK) / FADE_BLOCKS)) ** 2
      for (let side = 0; side < output.length; side++) {
        const before = old ? old[side][i] : 0
        output[side][i] = before + (output[side][i] - before) * share
      }
    }
    if (++this.#fadedBlocks < FADE_BLOCKS) return
    this.#leaving?.dispose()
    this.#leaving = undefined
  }
}
