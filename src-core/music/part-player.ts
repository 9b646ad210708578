import { peakOf } from '../dsp/levels.ts'
import { BLOCK, SAMPLE_RATE } from '../engine/constants.ts'
import type { Engine, EngineHost } from '../engine/host.ts'
import { NOTE_LEAD_SAMPLES } from '../engine/note-events.ts'
import type { Instrument } from './instrument.ts'
import type { Part } from './score.ts'

const SILENT_PEAK = 1e-6

/** Longer than any gap between a delay's echoes is likely to be. */
const REST_AFTER_SAMPLES = 2 * SAMPLE_RATE

/** A fader's step is spread over about 10 ms. */
const GAIN_SHARE = 0.3

const NO_SIGNALS = {}

function sampleAt(timeS: number): number {
  return Math.round(timeS * SAMPLE_RATE)
}

/** Plays one part of a score on an engine of its own. */
export class PartPlayer {
  readonly #part: Part
  readonly #engine: Engine
  readonly #bus: Instrument['bus']
  readonly #gains = [0, 0]
  #nextNote: number
  #control = 0
  #sentBend = 0
  #restsAt = -Infinity

  constructor(host: EngineHost, part: Part, { image, bus }: Instrument, startS: number) {
    this.#part = part
    this.#engine = host.load(image)
    this.#bus = bus
    this.#nextNote = part.notes.findLastIndex((note) => note.startS < startS) + 1
  }

  /** Adds the block that starts at this sample of the score to left and right. */
  addBlock(start: number, mixGain: number, mix: readonly Float32Array[]): void {
    const wasResting = start > this.#restsAt
    this.#sendNotes(start)
    if (start > this.#restsAt) return
    const { gain, pan } = this.#followControls(start + (wasResting ? NOTE_LEAD_SAMPLES : 0))
    this.#engine.render(NO_SIGNALS)
    const block = this.#engine.bus(this.#bus)
    if (this.#restsAt - start < REST_AFTER_SAMPLES / 2 && peakOf(block[0]) > SILENT_PEAK)
      this.#restsAt = start + REST_AFTER_SAMPLES

    for (let side = 0; side < 2; side++) {
      const wanted = mixGain * gain * Math.cos((Math.PI / 4) * (side === 0 ? 1 + pan : 1 - pan))
      const from = wasResting ? wanted : this.#gains[side]
      this.#gains[side] = from + GAIN_SHARE * (wanted - from)
      const [step, samples, sum] = [(this.#gains[side] - from) / BLOCK, block[side], mix[side]]
      for (let i = 0; i < BLOCK; i++) sum[i] += (from + step * i) * samples[i]
    }
  }

  #sendNotes(start: number): void {
    for (const { notes } = this.#part; this.#nextNote < notes.length; this.#nextNote++) {
      const { startS, endS, key, velocity } = notes[this.#nextNote]
      const [delay, length] = [sampleAt(startS) - start, sampleAt(endS - startS)]
      if (delay >= NOTE_LEAD_SAMPLES + BLOCK) return
      if (!this.#engine.send({ kind: 'on', key, amount: velocity / 127, delay, length })) return
      this.#restsAt = Math.max(this.#restsAt, sampleAt(endS) + REST_AFTER_SAMPLES)
    }
  }

  #followControls(start: number): Part['controls'][number] {
    const { controls } = this.#part
    while (sampleAt(controls.at(this.#control + 1)?.timeS ?? Infinity) < start + BLOCK)
      this.#control++
    const amount = controls[this.#control].bendSemitones
    if (amount !== this.#sentBend && this.#engine.send({ kind: 'bend', amount }))
      this.#sentBend = amount
    return controls[this.#control]
  }
}
