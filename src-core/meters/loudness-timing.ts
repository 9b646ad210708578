// How loudness lingers and builds up: the two time stages of ISO 532-1, clause 6.
import { CRITICAL_BANDS } from './loudness-tables.ts'

export const STEP_RATE = 2000

/** Each step is taken in parts, along a straight line from the last input. */
const PARTS = 6
const PART_S = 1 / (STEP_RATE * PARTS)
const [SHORT_S, LONG_S, VARIABLE_S] = [0.005, 0.015, 0.075]

/**
 * The standard's circuit is two capacitors and a diode. While the second holds less than the first,
 * both move by exp(A t), whose series converges at once for so short a step.
 */
function coupledStep(): number[] {
  const coupling = (LONG_S - SHORT_S) / (SHORT_S * VARIABLE_S)
  const [a, b, c, d] = [-1 / SHORT_S - coupling, coupling, 1 / VARIABLE_S, -1 / VARIABLE_S].map(
    (rate) => rate * PART_S,
  )
  return [
    1 + a + (a * a + b * c) / 2,
    b + (b * (a + d)) / 2,
    c + (c * (a + d)) / 2,
    1 + d + (d * d + b * c) / 2,
  ]
}

const [OUT_OUT, OUT_STORE, STORE_OUT, STORE_STORE] = coupledStep()
const LONG_DECAY = Math.exp(-PART_S / LONG_S)
const CHARGE = 1 - Math.exp(-PART_S / VARIABLE_S)

/** Each band follows a rise at once, and falls more slowly the longer the sound has lasted. */
export class LoudnessDecay {
  readonly #inputs = new Float64Array(CRITICAL_BANDS.length)
  readonly #outputs = new Float64Array(CRITICAL_BANDS.length)
  readonly #stores = new Float64Array(CRITICAL_BANDS.length)

  step(core: Float64Array): Float64Array {
    for (let band = 0; band < core.length; band++) {
      const change = (core[band] - this.#inputs[band]) / PARTS
      let output = this.#outputs[band]
      let store = this.#stores[band]
      for (let left = PARTS - 1; left >= 0; left--) {
        const input = core[band] - left * change
        if (input >= output) {
          output = input
          store += CHARGE * (input - store)
        } else if (output > store) {
          const fallen = Math.max(input, OUT_OUT * output + OUT_STORE * store)
          store = Math.min(fallen, STORE_OUT * output + STORE_STORE * store)
          output = fallen
        } else store = output = Math.max(input, LONG_DECAY * output)
      }
      this.#inputs[band] = core[band]
      this.#outputs[band] = output < 1e-12 ? 0 : output
      this.#stores[band] = store < 1e-12 ? 0 : store
    }
    return this.#outputs
  }
}

const [QUICK_SHARE, SLOW_SHARE] = [0.0035, 0.07].map((seconds) => 1 - Math.exp(-PART_S / seconds))

/** A short sound is less loud than a long one. */
export class TemporalWeighting {
  #input = 0
  #quick = 0
  #slow = 0

  step(sone: number): number {
    for (let part = 1; part <= PARTS; part++) {
      const input = this.#input + ((sone - this.#input) * part) / PARTS + 1e-30
      this.#quick += QUICK_SHARE * (input - this.#quick)
      this.#slow += SLOW_SHARE * (input - this.#slow)
    }
    this.#input = sone
    return 0.47 * this.#quick + 0.53 * this.#slow
  }
}
