// Predicts what a change does to a probe, so that thousands can be tried without rendering.
import { sum } from '../../statistics.ts'
import { RULE_BANDS } from '../rule.ts'
import { powerOf, type Probe } from './probe.ts'

export const BOOST_Q = 2

export interface Boost {
  band: number
  gainDb: number
}

/** A band of noise, as it sounds with its level at 0 dB. */
export interface NoiseBand {
  band: number
  probe: Probe
}

/** The part of a change that is the same at every speed. */
export interface Treatment {
  boosts: Boost[]
  noises: NoiseBand[]
}

/** The part that follows speed. */
export interface Setting {
  gainDb: number
  /** The power factor on each of the treatment's noises. */
  noise: number[]
}

/** The power gain of the Filter node's peak mode. */
function boostAt({ band, gainDb }: Boost, hz: number): number {
  const ratio = hz / RULE_BANDS[band].centreHz
  const offset = (BOOST_Q * (ratio - 1 / ratio)) ** 2
  const root = powerOf(gainDb / 2)
  return (offset + root) / (offset + 1 / root)
}

export function boosted(probe: Probe, boosts: readonly Boost[]): Probe {
  const gains = RULE_BANDS.map(({ centreHz }) =>
    boosts.reduce((gain, boost) => gain * boostAt(boost, centreHz), 1),
  )
  const usual = probe.usual.map((power, band) => power * gains[band])
  const whole = Math.max(sum(probe.usual), probe.lowest)
  const gain = whole > 0 ? 1 + (sum(usual) - sum(probe.usual)) / whole : 1
  return {
    sure: probe.sure.map((power, band) => power * gains[band]),
    usual,
    lowest: probe.lowest * gain,
    highest: probe.highest * gain,
    spreadDb: probe.spreadDb,
    peak: probe.peak * Math.sqrt(gain),
  }
}

/** The sound at its gain, with the noises under it. */
export function mixed(
  sound: Probe,
  noises: readonly NoiseBand[],
  { gainDb, noise }: Setting,
): Probe {
  const parts = [sound, ...noises.map(({ probe }) => probe)]
  const factors = [powerOf(gainDb), ...noise]
  const sumOf = (of: (part: Probe) => number): number =>
    parts.reduce((sum, part, i) => sum + factors[i] * of(part), 0)
  const lowest = sumOf((part) => part.lowest)
  const noisePeak = Math.sqrt(sum(noises.map(({ probe }, i) => noise[i] * probe.peak ** 2)))
  return {
    sure: sound.sure.map((_, band) => sumOf(({ sure }) => sure[band])),
    usual: sound.usual.map((_, band) => sumOf(({ usual }) => usual[band])),
    lowest,
    highest: sumOf(({ highest }) => highest),
    spreadDb: sumOf((part) => part.lowest * part.spreadDb) / (lowest || 1),
    peak: sound.peak * Math.sqrt(factors[0]) + noisePeak,
  }
}
