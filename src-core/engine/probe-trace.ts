import type { ProbePoint } from '../patch/probe.ts'
import { BLOCK } from './constants.ts'
import type { Engine } from './host.ts'

/** 46 ms of audio, or 5.9 s of a control. */
export const TRACE_LENGTH = 16 * BLOCK

/** The recent past of one wire: every sample of audio, or one value a block, so that no trigger is missed. */
export class ProbeTrace {
  readonly #ring = new Float32Array(TRACE_LENGTH)
  #written = 0
  #point?: ProbePoint
  #tapped?: { engine: Engine; read: () => Float32Array }

  /** The past is kept if this is the same wire in a new image. */
  aim(point: ProbePoint | undefined, keepsPast: boolean): void {
    this.#point = point
    this.#tapped = undefined
    if (!keepsPast) this.#written = 0
  }

  /** Call after each block. */
  follow(engine: Engine | undefined): void {
    const point = this.#point
    if (!point || !engine) return
    if ('slot' in point) {
      this.#ring[this.#written++ % TRACE_LENGTH] = engine.values(point.slot + 1)[point.slot]
    } else if (this.#tapped?.engine === engine) {
      this.#ring.set(this.#tapped.read(), this.#written % TRACE_LENGTH)
      this.#written += BLOCK
    } else {
      this.#tapped = { engine, read: engine.tap(point.operation, point.output) }
    }
  }

  /** Oldest first. */
  read(): Float32Array | undefined {
    if (!this.#point || this.#written === 0) return undefined
    if (this.#written <= TRACE_LENGTH) return this.#ring.slice(0, this.#written)
    const start = this.#written % TRACE_LENGTH
    const trace = new Float32Array(TRACE_LENGTH)
    trace.set(this.#ring.subarray(start))
    trace.set(this.#ring.subarray(0, start), TRACE_LENGTH - start)
    return trace
  }
}
