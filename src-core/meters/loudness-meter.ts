// Time-varying loudness (ISO 532-1, clause 6).
import { sum } from '../statistics.ts'
import { loudnessBandFilter, type BandFilter } from './band-filter.ts'
import { REFERENCE_PA, splOf } from './calibration.ts'
import {
  coreLoudness,
  LOUDNESS_BANDS,
  loudnessOfBands,
  PATTERN_POINTS,
  sharpnessOf,
  totalLoudness,
  type Loudness,
  type SoundField,
} from './loudness.ts'
import { LoudnessDecay, STEP_RATE, TemporalWeighting } from './loudness-timing.ts'
import type { Track } from './track.ts'

const STEPS_PER_LOUDNESS = 4
const STEPS_PER_SHARPNESS = 20
const ONSET_S = 0.2

/** Squares a band and smooths it three times over, noting its power at each of `picks`. */
class BandPower {
  energy = 0
  readonly #share: number
  readonly #state = new Float64Array(3)

  constructor(centreHz: number, sampleRate: number) {
    this.#share = 1 - Math.exp((-1.5 * Math.min(centreHz, 1000)) / sampleRate)
  }

  push(samples: Float32Array, picks: readonly number[]): Float64Array {
    const powers = new Float64Array(picks.length)
    const share = this.#share
    const kept = 1 - share
    let first = this.#state[0]
    let second = this.#state[1]
    let third = this.#state[2]
    let energy = 0
    for (let pick = 0, i = 0; pick <= picks.length; pick++) {
      for (const end = pick < picks.length ? picks[pick] + 1 : samples.length; i < end; i++) {
        const square = samples[i] * samples[i] + 1e-60
        energy += square
        first = kept * first + share * square
        second = kept * second + share * first
        third = kept * third + share * second
      }
      if (pick < picks.length) powers[pick] = third / (REFERENCE_PA * REFERENCE_PA)
    }
    this.#state.set([first, second, third])
    this.energy += energy
    return powers
  }
}

/** Takes pressure in pascals, at 44.1 kHz or more. */
export class LoudnessMeter {
  readonly loudness: Track = { startS: 0, stepS: STEPS_PER_LOUDNESS / STEP_RATE, values: [] }
  readonly sharpness: Track = { startS: 0, stepS: STEPS_PER_SHARPNESS / STEP_RATE, values: [] }
  readonly #sampleRate: number
  readonly #field: SoundField
  readonly #filters: BandFilter[]
  readonly #bands: BandPower[]
  readonly #decay = new LoudnessDecay()
  readonly #weighting = new TemporalWeighting()
  readonly #specific = new Float64Array(PATTERN_POINTS)
  readonly #onsetFrames: number
  #onsetEnergies: number[] = []
  #frames = 0
  #steps = 0

  constructor(sampleRate: number, field: SoundField = 'free') {
    this.#sampleRate = sampleRate
    this.#field = field
    this.#onsetFrames = Math.round(ONSET_S * sampleRate)
    this.#filters = LOUDNESS_BANDS.map((band) => loudnessBandFilter(band, sampleRate))
    this.#bands = LOUDNESS_BANDS.map(({ centreHz }) => new BandPower(centreHz, sampleRate))
  }

  /**
   * The stationary loudness of everything so far. A sound that is cut in splashes into every band, so
   * its onset is left out, unless the sound is short or the onset is where its energy is.
   */
  get stationary(): Loudness {
    const all = this.#bands.map(({ energy }) => energy)
    const [early, whole] = [this.#onsetEnergies, all].map((list) => sum(list))
    const share = this.#onsetFrames / this.#frames
    const skips = share <= 0.25 && early <= 1.5 * share * whole
    const levelsDb = all.map((energy, band) =>
      skips
        ? splOf((energy - this.#onsetEnergies[band]) / (this.#frames - this.#onsetFrames))
        : splOf(energy / this.#frames),
    )
    return loudnessOfBands(levelsDb, this.#field)
  }

  push(samples: Float32Array): void {
    const early = Math.max(0, this.#onsetFrames - this.#frames)
    if (early > 0) {
      this.#take(samples.subarray(0, early))
      this.#onsetEnergies = this.#bands.map(({ energy }) => energy)
    }
    this.#take(samples.subarray(early))
  }

  #take(samples: Float32Array): void {
    const picks: number[] = []
    for (let step = this.#steps; ; step++) {
      const frame = Math.round((step * this.#sampleRate) / STEP_RATE) - this.#frames
      if (frame >= samples.length) break
      picks.push(frame)
    }
    const filtered = new Float32Array(samples.length)
    const byBand = this.#filters.map((filter, band) => {
      filter(samples, filtered)
      return this.#bands[band].push(filtered, picks)
    })
    const powers = new Float64Array(byBand.length)
    let core: Float64Array | undefined
    for (let pick = 0; pick < picks.length; pick++) {
      for (let band = 0; band < powers.length; band++) powers[band] = byBand[band][pick]
      core = coreLoudness(powers, this.#field, core)
      this.#step(core)
    }
    this.#frames += samples.length
  }

  #step(core: Float64Array): void {
    const specific = this.#steps % STEPS_PER_SHARPNESS === 0 ? this.#specific : undefined
    const sone = totalLoudness(this.#decay.step(core), specific)
    const weighted = this.#weighting.step(sone)
    if (specific) this.sharpness.values.push(sharpnessOf({ sone, specific }))
    if (this.#steps++ % STEPS_PER_LOUDNESS === 0) this.loudness.values.push(weighted)
  }
}
