import { rmsOf } from '../dsp/levels.ts'
import type { ThirdOctaveBand } from '../dsp/third-octaves.ts'
import { weightingFilter, type Weighting } from '../dsp/weighting.ts'
import { bandFilter } from './band-filter.ts'
import { splOf } from './calibration.ts'
import type { Track } from './track.ts'

export const FAST_S = 0.125
export const SLOW_S = 1
const STEP_S = 0.01

/** The exponential time weighting of IEC 61672-1, from rest. It takes pressure in pascals. */
export class TimeWeighting {
  readonly track: Track
  readonly #share: number
  readonly #stepFrames: number
  #meanSquare = 0
  #largest = 0
  #frames = 0

  constructor(timeConstantS: number, sampleRate: number) {
    this.#share = 1 - Math.exp(-1 / (timeConstantS * sampleRate))
    this.#stepFrames = Math.round(STEP_S * sampleRate)
    const stepS = this.#stepFrames / sampleRate
    this.track = { startS: stepS, stepS, values: [] }
  }

  get levelDb(): number {
    return splOf(this.#meanSquare)
  }

  get maxDb(): number {
    return splOf(this.#largest)
  }

  push(samples: Float32Array): this {
    const share = this.#share
    for (let at = 0; at < samples.length;) {
      const end = Math.min(samples.length, at + this.#stepFrames - this.#frames)
      let meanSquare = this.#meanSquare + 1e-60
      let largest = this.#largest
      this.#frames += end - at
      for (; at < end; at++) {
        meanSquare += share * (samples[at] * samples[at] - meanSquare)
        if (meanSquare > largest) largest = meanSquare
      }
      this.#meanSquare = meanSquare
      this.#largest = largest
      if (this.#frames < this.#stepFrames) break
      this.#frames = 0
      this.track.values.push(splOf(meanSquare))
    }
    return this
  }
}

/** A sound level meter with one frequency weighting. */
export class LevelMeter {
  readonly fast: TimeWeighting
  readonly slow: TimeWeighting
  readonly #filter?: (samples: Float32Array) => Float32Array
  #energy = 0
  #frames = 0

  constructor(weighting: Weighting | 'Z', sampleRate: number) {
    this.fast = new TimeWeighting(FAST_S, sampleRate)
    this.slow = new TimeWeighting(SLOW_S, sampleRate)
    if (weighting !== 'Z') this.#filter = weightingFilter(weighting, sampleRate)
  }

  get equivalentDb(): number {
    return splOf(this.#energy / this.#frames)
  }

  /** Returns the weighted sound. */
  push(samples: Float32Array): Float32Array {
    const weighted = this.#filter?.(samples.slice()) ?? samples
    this.#energy += rmsOf(weighted) ** 2 * weighted.length
    this.#frames += weighted.length
    this.fast.push(weighted)
    this.slow.push(weighted)
    return weighted
  }
}

/** The equivalent level in each band. */
export function bandMeter(
  bands: readonly ThirdOctaveBand[],
  sampleRate: number,
): { push(samples: Float32Array): void; levelsDb(): number[] } {
  const filters = bands.map((band) => bandFilter(band, sampleRate))
  const energies = bands.map(() => 0)
  let frames = 0
  return {
    push(samples) {
      const filtered = new Float32Array(samples.length)
      filters.forEach((filter, band) => {
        filter(samples, filtered)
        energies[band] += rmsOf(filtered) ** 2 * samples.length
      })
      frames += samples.length
    },
    levelsDb: () => energies.map((energy) => splOf(energy / frames)),
  }
}
