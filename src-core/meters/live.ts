import { rmsOf } from '../dsp/levels.ts'
import { signalOf } from '../dsp/signal.ts'
import { weightingFilter } from '../dsp/weighting.ts'
import { splOf } from './calibration.ts'
import { sharpnessOf, stationaryLoudness, type SoundField } from './loudness.ts'

export interface LiveReading {
  levelDb: number
  sone: number
  /** NaN for silence. */
  acum: number
}

/** The filters start from rest on each snatch, and need this long to forget it. */
const SETTLING_S = 0.12

/** A-weighted level, stationary loudness and sharpness of the last moment of a sound. */
export function readLive(
  samples: Float32Array,
  sampleRate: number,
  fullScalePa: number,
  field: SoundField,
): LiveReading {
  const settling = Math.round(SETTLING_S * sampleRate)
  // A sudden start would splash into every band.
  const pressure = samples.map(
    (sample, i) =>
      sample * fullScalePa * (i < settling / 2 ? Math.sin((Math.PI * i) / settling) ** 2 : 1),
  )
  const weighted = weightingFilter('A', sampleRate)(pressure.slice()).subarray(settling)
  const loudness = stationaryLoudness(signalOf(pressure, sampleRate), 1, {
    field,
    skipS: SETTLING_S,
  })
  return { levelDb: splOf(rmsOf(weighted) ** 2), sone: loudness.sone, acum: sharpnessOf(loudness) }
}
