// Finds a note's pitch and the frequencies of its partials.
import { averagedSpectrum, type Spectrum } from '../analysis/selection-spectrum.ts'
import { spectrumPeaks, type SpectrumPeak } from '../analysis/spectrum-peaks.ts'
import type { Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { sum } from '../statistics.ts'

const WINDOW_S = 0.3
const LOWEST_HZ = 25
const HIGHEST_HZ = 18_000
const MOST_PEAKS = 200

/** How far from where it is expected a harmonic may lie, as a share of the pitch. */
const REACH = 0.12
const HARMONIC_SHARE = 0.8
const LEAST_TONAL_SHARE = 0.4
const LEAST_PROMINENCE_DB = 18

/** The pitch comes from the lowest harmonic that is this near the strongest. A weaker one is pulled by its neighbours. */
const TELLING_DB = 20

/** Where a note has no harmonics, peaks nearer than this are one beating partial. */
const CLOSEST_HZ = 25

export interface NotePartials {
  pitchHz: number
  isHarmonic: boolean
  /** Rising. */
  frequenciesHz: number[]
}

const amplitudeOf = ({ levelDb }: SpectrumPeak): number => 10 ** (levelDb / 20)

function total(peaks: readonly SpectrumPeak[], power = 1): number {
  return peaks.reduce((sum, peak) => sum + amplitudeOf(peak) ** power, 0)
}

/** The peaks at each harmonic, strongest first. Each is sought one step above the last, since a stiff string's spread out. */
function harmonicsOf(peaks: readonly SpectrumPeak[], pitchHz: number): SpectrumPeak[][] {
  const found: SpectrumPeak[][] = []
  for (let [hz, step] = [pitchHz, pitchHz]; hz < HIGHEST_HZ && found.length < 128; hz += step) {
    const expected = hz
    const reach = Math.min(0.4, REACH * Math.max(1, found.length / 8), 0.03 * (found.length + 1))
    const near = peaks.filter((peak) => Math.abs(peak.hz - expected) < reach * pitchHz)
    if (near.length > 0 && found.length > 0) step += 0.3 * (near[0].hz - expected)
    hz = near.at(0)?.hz ?? hz
    found.push(near)
  }
  return found
}

/** A pitch an octave too low explains as much, but leaves every other harmonic empty. */
function scoreOf(peaks: readonly SpectrumPeak[], harmonics: readonly SpectrumPeak[][]): number {
  const strong = (near: SpectrumPeak[]): boolean =>
    near.length > 0 && near[0].levelDb > peaks[0].levelDb - 45
  const heard = harmonics.slice(0, Math.min(12, harmonics.findLastIndex(strong) + 1))
  const filled = heard.filter(strong).length / Math.max(1, heard.length)
  return (total(harmonics.flat()) / total(peaks)) * Math.sqrt(filled)
}

function isTonal(spectrum: Spectrum, peaks: readonly SpectrumPeak[]): boolean {
  const { averageDb, binHz, resolutionHz } = spectrum
  const around = (hz: number, reachHz: number): Float32Array =>
    averageDb.subarray(Math.max(0, (hz - reachHz) / binHz), (hz + reachHz) / binHz + 1)
  const powerOf = (levelsDb: Float32Array): number =>
    levelsDb.reduce((sum, levelDb) => sum + 10 ** (levelDb / 10), 0)
  const clear = peaks.filter(({ hz, levelDb }) => {
    const floor = around(hz, Math.max(8 * resolutionHz, 0.05 * hz)).toSorted()
    return levelDb > floor[floor.length >> 2] + LEAST_PROMINENCE_DB
  })
  const tonal = clear.map(({ hz }) => powerOf(around(hz, Math.max(3 * resolutionHz, 0.01 * hz))))
  const audible = averageDb.subarray(LOWEST_HZ / binHz, HIGHEST_HZ / binHz)
  return sum(tonal) > LEAST_TONAL_SHARE * powerOf(audible)
}

export function findPartials(note: Signal, most: number): NotePartials {
  const spectrum = averagedSpectrum(note, 'hann', WINDOW_S)
  const peaks = spectrumPeaks(spectrum, spectrum.averageDb, {
    lowHz: LOWEST_HZ,
    highHz: HIGHEST_HZ,
    count: MOST_PEAKS,
  })
  if (!isTonal(spectrum, peaks))
    throw new UserError(
      'no note was found: the sound has no clear partials. Choose a single pitched note.',
    )

  const [best] = peaks
    .slice(0, 6)
    .flatMap(({ hz }) => [1, 2, 3, 4, 5, 6].map((number) => hz / number))
    .filter((hz) => hz >= LOWEST_HZ)
    .map((hz) => ({ hz, harmonics: harmonicsOf(peaks, hz) }))
    .map((candidate) => ({ ...candidate, score: scoreOf(peaks, candidate.harmonics) }))
    .sort((a, b) => b.score - a.score)

  const isHarmonic =
    best.score > 0.6 && total(best.harmonics.flat(), 2) > HARMONIC_SHARE * total(peaks, 2)
  const centreOf = (near: SpectrumPeak[]): SpectrumPeak => ({
    hz: near.reduce((sum, peak) => sum + peak.hz * amplitudeOf(peak) ** 2, 0) / total(near, 2),
    levelDb: near[0].levelDb,
  })
  const lowest = best.harmonics.findIndex(
    (near) => near.length > 0 && near[0].levelDb > peaks[0].levelDb - TELLING_DB,
  )
  const pitchHz = isHarmonic ? centreOf(best.harmonics[lowest]).hz / (lowest + 1) : peaks[0].hz

  const partials = isHarmonic ? best.harmonics.filter((near) => near.length > 0).map(centreOf) : []
  const apartHz = isHarmonic ? 0.3 * pitchHz : CLOSEST_HZ
  for (const peak of peaks) {
    const isWorthIt = peak.levelDb > peaks[0].levelDb - (isHarmonic ? 25 : 50)
    if (isWorthIt && partials.every(({ hz }) => Math.abs(hz - peak.hz) > apartHz))
      partials.push(peak)
  }
  const kept = partials.sort((a, b) => b.levelDb - a.levelDb).slice(0, most)
  return { pitchHz, isHarmonic, frequenciesHz: kept.map(({ hz }) => hz).sort((a, b) => a - b) }
}
