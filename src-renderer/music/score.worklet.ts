import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import type { Instrument } from '../../src-core/music/instrument.ts'
import { ScorePlayer } from '../../src-core/music/score-player.ts'
import type { Score } from '../../src-core/music/score.ts'

export interface ScoreOptions {
  module: WebAssembly.Module
  score: Score
  instruments: (Instrument | undefined)[]
  startS: number
}

/** About 30 times a second. */
const REPORT_BLOCKS = 12

/** Plays until the score ends or any message arrives. It reports its position, and null at the end. */
class ScoreProcessor extends AudioWorkletProcessor {
  readonly #player: ScorePlayer
  #blocks = 0
  #isStopped = false

  constructor({ processorOptions }: AudioWorkletNodeOptions) {
    super()
    const { module, score, instruments, startS } = processorOptions as ScoreOptions
    this.#player = new ScorePlayer(module, score, instruments, startS)
    this.port.onmessage = () => (this.#isStopped = true)
  }

  process(_inputs: Float32Array[][], [output]: Float32Array[][]): boolean {
    const { position, frames } = this.#player
    if (this.#isStopped || position >= frames) {
      this.port.postMessage(null)
      return false
    }
    this.#player.render(output)
    if (++this.#blocks % REPORT_BLOCKS === 0) this.port.postMessage(position / SAMPLE_RATE)
    return true
  }
}

registerProcessor('score', ScoreProcessor)
