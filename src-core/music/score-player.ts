import type { AudioStream } from '../dsp/audio-stream.ts'
import { MonitorLimiter } from '../dsp/monitor-limiter.ts'
import { BLOCK, SAMPLE_RATE } from '../engine/constants.ts'
import { EngineHost } from '../engine/host.ts'
import { clamp } from '../quantity.ts'
import type { Instrument } from './instrument.ts'
import { PartPlayer } from './part-player.ts'
import type { Score } from './score.ts'

/** The time that the last note has to die away in. The end of it is faded. */
const TAIL_S = 2
const FADE_S = 0.5

/** Up to four parts play 6 dB up. More are turned down together, by the root of their count. */
const SMALL_ENSEMBLE = { parts: 4, gain: 2 }

const CHUNK_FRAMES = 256 * BLOCK

export function renderedLengthS({ lengthS, parts }: Score): number {
  const lastS = parts.reduce(
    (latest, { notes }) => notes.reduce((later, { endS }) => Math.max(later, endS), latest),
    0,
  )
  return Math.max(lengthS, lastS + TAIL_S)
}

/** Mixes a score's parts in stereo, under a limiter. A part without an instrument is silent. */
export class ScorePlayer {
  readonly frames: number
  /** The deepest that the limiter has gone. */
  leastGain = 1
  readonly #parts: PartPlayer[]
  readonly #limiter = new MonitorLimiter()
  readonly #mix = [new Float32Array(BLOCK), new Float32Array(BLOCK)]
  readonly #gain: number
  #position: number

  constructor(
    module: WebAssembly.Module,
    score: Score,
    instruments: readonly (Instrument | undefined)[],
    startS = 0,
  ) {
    const host = new EngineHost(module)
    this.#parts = score.parts.flatMap((part, index) =>
      instruments[index] ? [new PartPlayer(host, part, instruments[index], startS)] : [],
    )
    this.#gain =
      SMALL_ENSEMBLE.gain * Math.min(1, Math.sqrt(SMALL_ENSEMBLE.parts / score.parts.length))
    this.frames = Math.round(renderedLengthS(score) * SAMPLE_RATE)

    // The limiter looks a block ahead.
    this.#position = Math.round(startS * SAMPLE_RATE) - BLOCK
    this.render([new Float32Array(BLOCK), new Float32Array(BLOCK)])
  }

  /** The next block's first sample. */
  get position(): number {
    return this.#position
  }

  render(output: readonly Float32Array[]): void {
    const start = (this.#position += BLOCK)
    for (const side of this.#mix) side.fill(0)
    for (const part of this.#parts) part.addBlock(start, this.#gain, this.#mix)
    if (this.frames - start < FADE_S * SAMPLE_RATE + BLOCK)
      for (const side of this.#mix)
        for (let i = 0; i < BLOCK; i++)
          side[i] *= clamp((this.frames - start - i) / (FADE_S * SAMPLE_RATE), 0, 1) ** 2
    this.#limiter.process(this.#mix, output)
    this.leastGain = Math.min(this.leastGain, this.#limiter.gain)
  }

  stream(): AudioStream {
    return { sampleRate: SAMPLE_RATE, channels: 2, frames: this.frames, chunks: this.#chunks() }
  }

  *#chunks(): Generator<Float32Array[]> {
    const chunk = [new Float32Array(CHUNK_FRAMES), new Float32Array(CHUNK_FRAMES)]
    while (this.#position < this.frames) {
      const length = Math.min(CHUNK_FRAMES, this.frames - this.#position)
      for (let offset = 0; offset < length; offset += BLOCK)
        this.render(chunk.map((side) => side.subarray(offset, offset + BLOCK)))
      yield chunk.map((side) => side.subarray(0, length))
    }
  }
}
