// The layout and response of src-engine/band_noise.c. A test keeps the two in step.
import { dbToGain, powerToDb } from '../dsp/levels.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'

export const NOISE_BAND_COUNT = 32

/** A level at or below this is silence. Recordings hold bands far quieter than a slider's floor. */
export const MODEL_FLOOR_DB = -140

const STAGES = NOISE_BAND_COUNT / 4
const TOP_EDGES = [0.125, 0.16, 0.205, 0.28, 0.42]
const OCTAVE_EDGES = [0.125, 0.14865, 0.17678, 0.21022, 0.25]
const BOTTOM_EDGES = [0.06, 0.125, 0.162, 0.204, 0.25]

/** Of the engine's uniform noise from -1 to 1. */
const SOURCE_POWER = 1 / 3
const RESPONSE_POINTS = 1024
const FIT_PASSES = 12

interface Band {
  rateHz: number
  /** In cycles a sample. */
  low: number
  high: number
}

const BANDS = Array.from({ length: NOISE_BAND_COUNT }, (_, band): Band => {
  const stage = STAGES - 1 - (band >> 2)
  const edges = stage === 0 ? TOP_EDGES : stage === STAGES - 1 ? BOTTOM_EDGES : OCTAVE_EDGES
  return { rateHz: SAMPLE_RATE / 2 ** stage, low: edges[band % 4], high: edges[(band % 4) + 1] }
})

/** 33 edges from 21 Hz to 18.5 kHz; a quarter of an octave apart from 86 Hz to 5.5 kHz. */
export const NOISE_EDGES_HZ: readonly number[] = [
  ...BANDS.map(({ rateHz, low }) => rateHz * low),
  SAMPLE_RATE * TOP_EDGES[4],
]

export const NOISE_CENTRES_HZ: readonly number[] = BANDS.map(
  ({ rateHz, low, high }) => rateHz * Math.sqrt(low * high),
)

function powerResponse({ low, high }: Band, cycles: number): number {
  const [bottom, top, at] = [low, high, cycles].map((value) => Math.tan(Math.PI * value))
  const ratio = top / bottom
  const damping = (0.7071 * (ratio - 1)) / Math.sqrt(ratio)
  return [0.1464, 0.8536].reduce((power, position) => {
    const g = bottom * ratio ** position
    const peak = (1 + damping * g + g * g) / g
    return (power * peak ** 2) / (damping ** 2 + (at / g - g / at) ** 2)
  }, 1)
}

interface Response {
  /** The band's power at a gain of 1. */
  power: number
  /** How that power falls among the bands. */
  shares: Float64Array
}

function responseOf(band: Band): Response {
  const shares = new Float64Array(NOISE_BAND_COUNT)
  let power = 0
  for (let point = 0; point < RESPONSE_POINTS; point++) {
    const cycles = (point + 0.5) / (2 * RESPONSE_POINTS)
    const part = (SOURCE_POWER * powerResponse(band, cycles)) / RESPONSE_POINTS
    const within = NOISE_EDGES_HZ.findLastIndex((edgeHz) => edgeHz <= cycles * band.rateHz)
    if (within >= 0 && within < NOISE_BAND_COUNT) shares[within] += part
    power += part
  }
  return { power, shares: shares.map((part) => part / power) }
}

let responses: Response[] | undefined

function bandResponses(): Response[] {
  return (responses ??= BANDS.map(responseOf))
}

export function modelGain(levelDb: number): number {
  return levelDb > MODEL_FLOOR_DB ? dbToGain(levelDb) : 0
}

/** To a tenth of a decibel, as models store it. */
export function modelLevelDb(power: number): number {
  return Math.max(MODEL_FLOOR_DB, Math.round(10 * powerToDb(power)) / 10) + 0
}

/** The kernel's gains, from each band's RMS level in dB of full scale. Gains interpolate as amplitudes. */
export function noiseGains(levelsDb: ArrayLike<number>): number[] {
  return bandResponses().map(({ power }, band) => modelGain(levelsDb[band]) / Math.sqrt(power))
}

/** Sums a one-sided spectrum, in mean square for each bin, into the bands. Edges split a bin. */
export function noiseBandPowers(spectrum: ArrayLike<number>, binHz: number): Float64Array {
  return Float64Array.from(BANDS, (_, band) => {
    const from = NOISE_EDGES_HZ[band] / binHz + 0.5
    const to = Math.min(spectrum.length, NOISE_EDGES_HZ[band + 1] / binHz + 0.5)
    let power = 0
    for (let bin = Math.floor(from); bin < to; bin++) {
      power += spectrum[bin] * Math.max(0, Math.min(to, bin + 1) - Math.max(from, bin))
    }
    return power
  })
}

/** The levels that put these powers between the edges, given that each band spills into its neighbours. */
export function fitNoiseLevelsDb(powers: ArrayLike<number>): number[] {
  const bands = bandResponses()
  const fitted = Float64Array.from(powers)
  const heard = new Float64Array(NOISE_BAND_COUNT)
  for (let pass = 0; pass < FIT_PASSES; pass++) {
    heard.fill(1e-30)
    bands.forEach(({ shares }, source) => {
      for (let band = 0; band < heard.length; band++) heard[band] += fitted[source] * shares[band]
    })
    // In decibels, so that a quiet band counts as much as the loud neighbour that spills into it.
    bands.forEach(({ shares }, source) => {
      let [error, weight] = [0, 1e-30]
      for (let band = Math.max(0, source - 2); band < Math.min(heard.length, source + 3); band++) {
        const part = (fitted[source] * shares[band]) / heard[band]
        error += part * Math.max(-1.5, Math.log((powers[band] + 1e-30) / heard[band]))
        weight += part
      }
      fitted[source] *= Math.exp(error / weight)
    })
  }
  return Array.from(fitted, modelLevelDb)
}
