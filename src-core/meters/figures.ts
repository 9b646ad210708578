import { quantileOf } from '../statistics.ts'
import { phonOf, sharpnessOf } from './loudness.ts'
import { IMPULSE_WINDOW_S, type MeterBank } from './meter-bank.ts'
import type { FigureName, Measurement } from './metrics.ts'
import { FLUCTUATION_NEEDS_S, ROUGHNESS_NEEDS_S } from './modulation.ts'
import { FRAME_TURNS } from './order-meter.ts'
import { fitLine, type LineFit } from './shape.ts'
import { toneToNoise } from './tones.ts'
import { largestOf, meanOf } from './track.ts'

/** A figure, or the reason that there is none. */
export type Reading = number | string

const LOUDNESS_NEEDS_S = 0.05
const TONE_NEEDS_S = 0.75
const LINEARITY_NEEDS_S = 2

/** The fast weighting is within 0.1 dB of a steady level after this. */
const SETTLED_S = 0.5

function linearityOf(series: Measurement['series']): LineFit | undefined {
  const rows = [...series.timeS.keys()].filter(
    (row) => series.timeS[row] >= SETTLED_S && Number.isFinite(series.lafDb[row]),
  )
  const pick = (column: Float64Array): number[] => rows.map((row) => column[row])
  return [series.rpm, series.speedKmh, series.timeS]
    .map((axis) => axis && fitLine(pick(axis), pick(series.lafDb)))
    .find(Boolean)
}

export function readFigures(
  { levels: { A, C, Z }, loudness, spectrum, orders, tracks }: MeterBank,
  series: Measurement['series'],
  durationS: number,
): Record<FigureName, Reading> {
  function needing(seconds: number, value: number | undefined, otherwise: string): Reading {
    if (durationS < seconds) return `The sound is too short: this needs ${seconds} s.`
    return value !== undefined && Number.isFinite(value) ? value : otherwise
  }
  const heard = (seconds: number, value: number | undefined): Reading =>
    needing(seconds, value, 'The sound is below the threshold of hearing.')

  const stationary = loudness.stationary
  const overTime = tracks.loudnessSone.values
  const tone = toneToNoise(spectrum.spectrum, spectrum.frames < 16 ? 11 : 8)
  const line = linearityOf(series)
  const noTone = 'No steady tone stands out.'
  const noOrders = orders
    ? `The shaft must make ${FRAME_TURNS} turns.`
    : 'Orders need the RPM: give a steady RPM, a trace or the number of cylinders.'
  return {
    laeqDb: A.equivalentDb,
    lafMaxDb: A.fast.maxDb,
    lasMaxDb: A.slow.maxDb,
    lceqDb: C.equivalentDb,
    lcfMaxDb: C.fast.maxDb,
    lcsMaxDb: C.slow.maxDb,
    leqDb: Z.equivalentDb,
    lzfMaxDb: Z.fast.maxDb,
    lzsMaxDb: Z.slow.maxDb,
    loudnessSone: heard(LOUDNESS_NEEDS_S, stationary.sone),
    loudnessPhon: heard(LOUDNESS_NEEDS_S, phonOf(stationary.sone)),
    maxLoudnessSone: heard(LOUDNESS_NEEDS_S, largestOf(overTime)),
    n5LoudnessSone: heard(LOUDNESS_NEEDS_S, quantileOf(overTime, 0.95)),
    sharpnessAcum: heard(LOUDNESS_NEEDS_S, sharpnessOf(stationary)),
    roughnessAsper: heard(ROUGHNESS_NEEDS_S, meanOf(tracks.roughnessAsper.values)),
    fluctuationVacil: heard(FLUCTUATION_NEEDS_S, meanOf(tracks.fluctuationVacil.values)),
    toneToNoiseDb: needing(TONE_NEEDS_S, tone?.ratioDb, noTone),
    toneHz: needing(TONE_NEEDS_S, tone?.hz, noTone),
    impulsiveness: heard(IMPULSE_WINDOW_S, meanOf(tracks.impulsiveness.values)),
    dominantOrder: orders?.overall?.dominantOrder ?? noOrders,
    lowOrdersDb: orders?.overall?.lowOrdersDb ?? noOrders,
    linearityDb: heard(LINEARITY_NEEDS_S, line?.deviation),
    linearityR2: heard(LINEARITY_NEEDS_S, line?.rSquared),
  }
}
