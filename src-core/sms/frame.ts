import type { Signal } from '../dsp/signal.ts'
import { clamp } from '../quantity.ts'
import { wrapTurns } from './model.ts'
import { findPeaks, type Peak, type PeakLimits } from './peaks.ts'
import { CUBIC_LIMIT, STEEPEST_GLIDE, warpedSpectrum } from './warped-spectrum.ts'

export interface Frame {
  timeS: number
  windowS: number
  /** The warp that was used: the relative change of frequency in a second. */
  glide: number
  /** The glide that the peaks show, which is a little nearer the truth. */
  measuredGlide: number
  /** How sure the glide is: 1 where the clear peaks agree on its correction, 0 where they cancel. */
  agreement: number
  /** The frequency around which the clear peaks lie. */
  typicalHz: number
  /** The summed amplitude of the clear, steady peaks, which is greatest at the right warp. */
  sharpness: number
  peaks: Peak[]
}

export interface FrameLimits extends PeakLimits {
  /** Partials are expected above the cubic interpolator's limit. */
  hasTreble: boolean
}

/** Noise almost never stands out this far. */
export const CLEAR_PROMINENCE = 25

/** A glide that bends a typical partial's phase at the window's edge by less is not worth a warp. */
const NEGLIGIBLE_RAD = 0.25

/** A peak that moves this far within the window counts half towards sharpness. */
const BLURRING_BINS = 2

function frameAt(
  signal: Signal,
  centre: number,
  windowSamples: number,
  wantedGlide: number,
  limits: FrameLimits,
): Frame {
  const windowS = windowSamples / signal.sampleRate
  const glide = clamp(wantedGlide, -STEEPEST_GLIDE / windowS, STEEPEST_GLIDE / windowS)
  const spectrum = warpedSpectrum(signal, centre, windowSamples, glide, limits.hasTreble)
  const peaks = findPeaks(spectrum, windowS, limits)
  let sharpness = 0
  let total = 0
  let weight = 0
  let chirp = 0
  let spread = 0
  for (const peak of peaks) {
    if (peak.prominence < CLEAR_PROMINENCE) continue
    sharpness += peak.amplitude / (1 + ((peak.chirp * windowS ** 2) / BLURRING_BINS) ** 2)
    total += peak.amplitude
    weight += peak.amplitude * peak.hz
    chirp += peak.amplitude * peak.chirp
    spread += peak.amplitude * Math.abs(peak.chirp)
  }
  return {
    timeS: centre / signal.sampleRate,
    windowS,
    glide,
    measuredGlide: weight > 0 ? glide + chirp / weight : 0,
    agreement: Math.abs(chirp) / (spread || 1),
    typicalHz: weight / (total || 1),
    sharpness,
    peaks,
  }
}

function matters(glide: number, { typicalHz, windowS }: Frame): boolean {
  return (Math.PI * Math.abs(glide) * typicalHz * windowS ** 2) / 4 > NEGLIGIBLE_RAD
}

/** The glide to expect at another time, if frequency keeps its slope. */
export function glideAt(frame: Frame, timeS: number): number {
  const glide = frame.measuredGlide
  return matters(glide, frame) ? glide / Math.max(0.5, 1 + glide * (timeS - frame.timeS)) : 0
}

/** Starts from a guess at the glide, and follows the peaks' own chirps for as long as that sharpens them. */
export function sharpestFrame(
  signal: Signal,
  centre: number,
  windowSamples: number,
  guesses: readonly number[],
  limits: FrameLimits,
): Frame {
  const at = (glide: number): Frame => frameAt(signal, centre, windowSamples, glide, limits)
  let best = [...new Set(guesses)].map(at).reduce((a, b) => (b.sharpness > a.sharpness ? b : a))
  for (let round = 0; round < 5; round++) {
    if (best.agreement < 0.6 || !matters(best.measuredGlide - best.glide, best)) break
    const next = at(best.measuredGlide)
    if (next.sharpness <= best.sharpness) break
    best = next
  }
  return best
}

/** Whether a partial that counts lies too high for the cheaper interpolator. */
export function hasTreble({ peaks, sharpness }: Frame, sampleRate: number): boolean {
  return peaks.some(
    ({ hz, amplitude, prominence }) =>
      hz > CUBIC_LIMIT * sampleRate && prominence > CLEAR_PROMINENCE && amplitude > sharpness / 200,
  )
}

/** In hertz a second. */
function slopeOf(peak: Peak, frame: Frame): number {
  return frame.glide * peak.hz + peak.chirp
}

/** The turns from one peak to the other, if frequency moves evenly between them. */
export function expectedTurns(from: Peak, to: Peak, seconds: number): number {
  return ((from.hz + to.hz) / 2) * seconds
}

/** How far a peak's phase is from continuing another's, in turns. */
export function phaseMiss(from: Peak, to: Peak, seconds: number): number {
  return wrapTurns(to.turns - from.turns - expectedTurns(from, to, seconds))
}

/** For each peak of one frame, the index of the peak that continues it in the next, or -1. */
export function matchPeaks(from: Frame, to: Frame): Int32Array {
  const seconds = to.timeS - from.timeS
  const { peaks } = to
  const matches = new Int32Array(from.peaks.length).fill(-1)
  const claims = new Int32Array(peaks.length).fill(-1)
  if (peaks.length === 0) return matches
  const ratio =
    (1 + (from.measuredGlide * seconds) / 2) / Math.max(0.1, 1 - (to.measuredGlide * seconds) / 2)
  const reachHz = 1.2 / Math.min(from.windowS, to.windowS)
  let nearest = 0
  from.peaks.forEach((peak, index) => {
    const hz = peak.hz * ratio
    while (nearest + 1 < peaks.length && peaks[nearest + 1].hz + peaks[nearest].hz < 2 * hz)
      nearest++
    const miss = peaks[nearest].hz - hz
    const ownDrift =
      ((slopeOf(peak, from) + slopeOf(peaks[nearest], to)) / 2) * seconds - (hz - peak.hz)
    if (Math.min(Math.abs(miss), Math.abs(miss - ownDrift)) > reachHz) return
    const rival = claims[nearest]
    if (rival >= 0 && from.peaks[rival].amplitude >= peak.amplitude) return
    if (rival >= 0) matches[rival] = -1
    claims[nearest] = index
    matches[index] = nearest
  })
  return matches
}
