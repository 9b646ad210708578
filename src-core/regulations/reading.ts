import { weightingDb, weightingFilter } from '../dsp/weighting.ts'
import { steepBandFilter } from '../meters/band-filter.ts'
import { splOf } from '../meters/calibration.ts'
import { FAST_S, TimeWeighting } from '../meters/level.ts'
import { powerBetween, SpectrumAverage, type Spectrum } from '../meters/tones.ts'
import { largestOf, meanOf } from '../meters/track.ts'
import { RULE_BANDS } from './rule.ts'

/** A-weighted levels, with one for each of `RULE_BANDS`. Nothing reads below 0 dB. */
export interface Reading {
  overallDb: number
  bandsDb: number[]
  /** Of the louder side, where there are two. */
  highestDb: number
}

/** Pressure in pascals. What comes before `startS` only lets the sound and the meter settle. */
export interface Run {
  samples: Float32Array
  sampleRate: number
  startS: number
}

/** The fast weighting forgets all but 0.1 % of what is older. */
const MEMORY_S = 7 * FAST_S

/** For each of `parts` equal stretches: the highest fast level, and the bands at that instant. */
export function readRun({ samples, sampleRate, startS }: Run, parts = 1): Reading[] {
  const weighted = weightingFilter('A', sampleRate)(samples.slice())
  const { values, stepS } = new TimeWeighting(FAST_S, sampleRate).push(weighted).track
  const first = Math.round(startS / stepS)
  return Array.from({ length: parts }, (_, part) => {
    const [from, to] = [part, part + 1].map((edge) =>
      Math.round(first + (edge * (values.length - first)) / parts),
    )
    const levelDb = largestOf(values.slice(from, to))
    const end = Math.round((values.indexOf(levelDb, from) + 1) * stepS * sampleRate)
    const before = weighted.subarray(Math.max(0, end - Math.round(MEMORY_S * sampleRate)), end)
    const filtered = new Float32Array(before.length)
    const bandsDb = RULE_BANDS.map((band) => {
      steepBandFilter(band, sampleRate)(before, filtered)
      return Math.max(0, new TimeWeighting(FAST_S, sampleRate).push(filtered).levelDb)
    })
    return { overallDb: Math.max(0, levelDb), highestDb: Math.max(0, levelDb), bandsDb }
  })
}

/** Averages each side's runs in dB, and keeps the quieter side. */
export function combineRuns(sides: readonly (readonly Reading[])[]): Reading {
  const means = sides.map((runs) => ({
    overallDb: meanOf(runs.map((run) => run.overallDb)),
    bandsDb: RULE_BANDS.map((_, band) => meanOf(runs.map((run) => run.bandsDb[band]))),
  }))
  means.sort((a, b) => a.overallDb - b.overallDb)
  return { ...means[0], highestDb: means[means.length - 1].overallDb }
}

const A_POWERS = new Map<number, Float64Array>()

/** The run's A-weighted spectrum, as finely resolved as its length allows. */
export function spectrumOfRun({ samples, sampleRate, startS }: Run): Spectrum {
  const counted = samples.subarray(Math.round(startS * sampleRate))
  const size = counted.length > 3 * sampleRate ? 32_768 : 16_384
  const average = new SpectrumAverage(size, sampleRate)
  average.push(counted)
  const { binHz, power } = average.spectrum
  const weights =
    A_POWERS.get(binHz) ?? power.map((_, bin) => 10 ** (weightingDb('A', bin * binHz) / 10))
  A_POWERS.set(binHz, weights)
  for (let bin = 0; bin < power.length; bin++) power[bin] *= weights[bin]
  return { binHz, power }
}

/** Equivalent levels in ideal bands. */
export function readSpectrum(spectrum: Spectrum): Reading {
  const levelDb = (lowHz: number, highHz: number): number =>
    Math.max(0, splOf(powerBetween(spectrum, lowHz, highHz)))
  const overallDb = levelDb(0, Infinity)
  const bandsDb = RULE_BANDS.map(({ lowHz, highHz }) => levelDb(lowHz, highHz))
  return { overallDb, highestDb: overallDb, bandsDb }
}

export function sumDb(levelsDb: readonly number[]): number {
  return 10 * Math.log10(levelsDb.reduce((sum, levelDb) => sum + 10 ** (levelDb / 10), 0))
}
