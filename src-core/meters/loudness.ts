// Zwicker's stationary loudness (ISO 532-1), and sharpness (DIN 45692).
import { rmsOf } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import type { Signal } from '../dsp/signal.ts'
import { thirdOctaveBands } from '../dsp/third-octaves.ts'
import { loudnessBandFilter } from './band-filter.ts'
import { splOf } from './calibration.ts'
import {
  CRITICAL_BANDS,
  LOW_BAND_CORRECTIONS_DB,
  LOW_BAND_RANGES_DB,
  UPPER_SLOPES,
} from './loudness-tables.ts'

export const SOUND_FIELDS = ['free', 'diffuse'] as const
export type SoundField = (typeof SOUND_FIELDS)[number]

export const LOUDNESS_BANDS = thirdOctaveBands(25, 12_500)

/** Specific loudness is given at 0.1, 0.2 … 24 Bark. */
export const PATTERN_POINTS = 240

export interface Loudness {
  sone: number
  /** In sone/Bark. */
  specific: Float64Array
}

const ratioOf = (levelDb: number): number => 10 ** (levelDb / 10)

const LOW_BANDS = LOW_BAND_CORRECTIONS_DB[0].length
const LOW_RANGES = LOW_BAND_RANGES_DB.map(ratioOf)
const LOW_CORRECTIONS = LOW_BAND_CORRECTIONS_DB.map((row) => row.map(ratioOf))
const UPPER_BARKS = [...CRITICAL_BANDS.map(([upperBark]) => upperBark), 24]
const BANDS = CRITICAL_BANDS.map(([, thresholdDb, earLossDb, diffuseGainDb, widthDb]) => ({
  free: ratioOf(-earLossDb - thresholdDb),
  diffuse: ratioOf(diffuseGainDb - earLossDb - thresholdDb),
  width: ratioOf(-widthDb),
  scale: 0.0635 * 10 ** (0.025 * thresholdDb),
}))

/** Fills `core` with each critical band's loudness, from the 28 bands' powers re (20 µPa)². */
export function coreLoudness(
  powers: ArrayLike<number>,
  field: SoundField,
  core: Float64Array = new Float64Array(BANDS.length),
): Float64Array {
  core.fill(0, 0, 3)
  for (let band = 0; band < LOW_BANDS; band++) {
    let range = 0
    while (
      range < LOW_RANGES.length - 1 &&
      powers[band] * LOW_CORRECTIONS[range][band] > LOW_RANGES[range]
    )
      range++
    core[band < 6 ? 0 : band < 9 ? 1 : 2] += powers[band] * LOW_CORRECTIONS[range][band]
  }
  for (let band = 0; band < BANDS.length; band++) {
    const { free, diffuse, width, scale } = BANDS[band]
    const excitation =
      (band < 3 ? core[band] : powers[band + 8]) * (field === 'free' ? free : diffuse)
    const growth = Math.sqrt(Math.sqrt(0.75 + 0.25 * excitation * width)) - 1
    core[band] = excitation > 1 ? scale * Math.max(0, growth) : 0
  }
  // The threshold of hearing varies steeply inside the lowest band.
  core[0] *= Math.min(1, 0.4 + 0.32 * core[0] ** 0.2)
  return core
}

/** The area under the core values and the masking slopes above them, which it can also draw. */
export function totalLoudness(core: Float64Array, specific?: Float64Array): number {
  let total = 0
  let bark = 0
  let height = 0
  let point = 0
  for (let band = 0; band < UPPER_BARKS.length; band++) {
    const floor = band < core.length ? core[band] : 0
    let row = 0
    while (bark < UPPER_BARKS[band]) {
      let end = UPPER_BARKS[band]
      let slope = 0
      let next = floor
      if (height <= floor) height = floor
      else {
        while (UPPER_SLOPES[row][0] >= height) row++
        slope = UPPER_SLOPES[row][Math.min(band, 8)]
        next = Math.max(floor, UPPER_SLOPES[row][0])
        if (height - slope * (end - bark) > next) next = height - slope * (end - bark)
        else end = bark + (height - next) / slope
      }
      total += ((height + next) / 2) * (end - bark)
      for (; specific && point + 1 <= 10 * end + 1e-6; point++)
        specific[point] = Math.max(0, height - slope * ((point + 1) / 10 - bark))
      bark = end
      height = next
    }
  }
  return total
}

/** From the levels in dB of the 28 bands from 25 Hz to 12.5 kHz. */
export function loudnessOfBands(levelsDb: readonly number[], field: SoundField = 'free'): Loudness {
  const specific = new Float64Array(PATTERN_POINTS)
  return { sone: totalLoudness(coreLoudness(levelsDb.map(ratioOf), field), specific), specific }
}

/** The meters run at 44.1 to 48 kHz. Any other rate is converted. */
export function atMeterRate(signal: Signal): Signal {
  const isUsual = signal.sampleRate >= 44_100 && signal.sampleRate <= 48_000
  return isUsual ? signal : resampled(signal, 48_000)
}

const CHUNK_FRAMES = 32_768

/** The loudness of a sound's mean spectrum. The first `skipS` only lets the filters settle. */
export function stationaryLoudness(
  sound: Signal,
  fullScalePa: number,
  { field = 'free', skipS = 0 }: { field?: SoundField; skipS?: number } = {},
): Loudness {
  const signal = atMeterRate(sound)
  const skipped = Math.round(skipS * signal.sampleRate)
  const filters = LOUDNESS_BANDS.map((band) => loudnessBandFilter(band, signal.sampleRate))
  const powers = LOUDNESS_BANDS.map(() => 0)
  for (let start = 0; start < signal.frames; start += CHUNK_FRAMES) {
    const samples = signal.read(start, Math.min(CHUNK_FRAMES, signal.frames - start))
    const filtered = new Float32Array(samples.length)
    const counted = filtered.subarray(Math.max(0, skipped - start))
    filters.forEach((filter, band) => {
      filter(samples, filtered)
      powers[band] += (rmsOf(counted) ** 2 * counted.length) / Math.max(1, signal.frames - skipped)
    })
  }
  return loudnessOfBands(
    powers.map((power) => splOf(power * fullScalePa ** 2)),
    field,
  )
}

export function phonOf(sone: number): number {
  return sone >= 1 ? 40 + 10 * Math.log2(sone) : Math.max(3, 40 * (sone + 0.0005) ** 0.35)
}

const SHARPNESS_WEIGHTS = Float64Array.from({ length: PATTERN_POINTS }, (_, point) => {
  const bark = (point + 1) / 10
  return 0.11 * bark * (bark > 15.8 ? 0.15 * Math.exp(0.42 * (bark - 15.8)) + 0.85 : 1)
})

/** In acum; NaN for a sound that cannot be heard. */
export function sharpnessOf({ sone, specific }: Loudness): number {
  let moment = 0
  for (let point = 0; point < PATTERN_POINTS; point++)
    moment += 0.1 * specific[point] * SHARPNESS_WEIGHTS[point]
  return sone > 0.001 ? moment / sone : NaN
}
