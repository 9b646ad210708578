import { BLOCK } from '../../src-core/engine/constants.ts'

const CHUNK_FRAMES = 32 * BLOCK

/** Posts its input, left and right, in chunks. Any message stops it. */
class CaptureProcessor extends AudioWorkletProcessor {
  readonly #chunk = [new Float32Array(CHUNK_FRAMES), new Float32Array(CHUNK_FRAMES)]
  #filled = 0
  #isRunning = true

  constructor() {
    super()
    this.port.onmessage = () => (this.#isRunning = false)
  }

  process([input]: Float32Array[][]): boolean {
    if (input.length === 0) return this.#isRunning
    input.forEach((block, side) => this.#chunk[side].set(block, this.#filled))
    this.#filled = (this.#filled + BLOCK) % CHUNK_FRAMES
    if (this.#filled === 0) this.port.postMessage(this.#chunk)
    return this.#isRunning
  }
}

registerProcessor('capture', CaptureProcessor)
