// A window must be long enough to part the partials, and short enough for them to hold steady.
// Both show in how well the peaks of one frame predict those of a frame half a window later.
import { rmsOf } from '../dsp/levels.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { clamp } from '../quantity.ts'
import {
  CLEAR_PROMINENCE,
  glideAt,
  matchPeaks,
  phaseMiss,
  sharpestFrame,
  type FrameLimits,
} from './frame.ts'
import { STEEPEST_GLIDE } from './warped-spectrum.ts'

export interface WindowPlan {
  /** In samples: the one that suits most of the sound. */
  usual: number
  at(centre: number): number
  /** A guess at the glide where the sound starts. */
  firstGlide: number
}

interface Trial {
  /** The summed amplitude of the partials that were predicted. */
  score: number
  /** Their share of the sound's power. */
  share: number
  glide: number
}

const SHORTEST_S = 0.008
const LONGEST_S = 0.4

/** In a shorter window, any hump of noise passes for a partial. */
const SHORTEST_IN_NOISE_S = 0.06

const PROBE_SPACING_S = 1.5

/** Where partials carry this share of the power, one probe's verdict is trusted by itself. */
const CLEAN_SHARE = 0.9

/** In radians. Narrow bands of noise mostly miss by more. */
const WORST_MISS = 0.4

/** Where partials are weak, each doubling of the window is favoured by this much: it lets in less noise. */
const DOUBLING_BONUS = 1.15

/** Glides times the window's length, near enough together for one to lead to the true glide. */
const GLIDE_GRID = [-0.7, -0.55, -0.4, -0.3, -0.2, -0.1, 0.1, 0.2, 0.3, 0.4, 0.55, 0.7]

/** A little longer than needed, since the partials may lie closer between the probes, if the glide allows. */
const MARGIN_RUNGS = 0.4

function ladder({ sampleRate, frames }: Signal): number[] {
  const sizes = [Math.max(32, 2 ** Math.ceil(Math.log2(SHORTEST_S * sampleRate)))]
  const longest = Math.min(LONGEST_S * sampleRate, frames / 2.5)
  while (2 * sizes[sizes.length - 1] <= longest) sizes.push(2 * sizes[sizes.length - 1])
  return sizes
}

function tryWindow(
  signal: Signal,
  centre: number,
  size: number,
  guesses: readonly number[],
  limits: FrameLimits,
): Trial {
  const step = size / 2
  const first = clamp(centre - step / 2, size / 2, signal.frames - size / 2 - step)
  const from = sharpestFrame(signal, first, size, guesses, limits)
  const seconds = step / signal.sampleRate
  const to = sharpestFrame(
    signal,
    first + step,
    size,
    [glideAt(from, from.timeS + seconds)],
    limits,
  )
  let [score, power] = [0, 0]
  matchPeaks(from, to).forEach((match, index) => {
    const [a, b] = [from.peaks[index], to.peaks[match]]
    if (match < 0 || Math.min(a.prominence, b.prominence) < CLEAR_PROMINENCE) return
    const amplitude = Math.min(a.amplitude, b.amplitude)
    const miss =
      (2 * Math.PI * phaseMiss(a, b, seconds)) ** 2 + Math.log(a.amplitude / b.amplitude) ** 2 / 4
    const coherence = Math.max(0, 1 - miss / WORST_MISS ** 2)
    score += amplitude * coherence
    power += (amplitude ** 2 / 2) * coherence
  })
  const level = rmsOf(signal.read(first - size / 4, size)) || 1
  return { score: score / level, share: power / level ** 2, glide: glideAt(from, from.timeS) }
}

function probe(signal: Signal, share: number, limits: FrameLimits, grid: number[] = []): Trial[] {
  const sizes = ladder(signal)
  const centre = Math.round(share * signal.frames)
  let guess = 0
  return sizes.map((size) => {
    const guesses = [0, guess, ...grid.map((glide) => (glide * signal.sampleRate) / size)]
    const trial = tryWindow(signal, centre, size, guesses, limits)
    guess = trial.glide
    return trial
  })
}

function isClean(trials: Trial[]): boolean {
  return trials.some(({ share }) => share > CLEAN_SHARE)
}

/** Evenly spaced from end to end. A clean sound repays a closer look. */
function probeAll(signal: Signal, limits: FrameLimits): Trial[][] {
  const gaps = clamp(Math.round(durationS(signal) / PROBE_SPACING_S), 3, 24)
  const first = Array.from({ length: gaps + 1 }, (_, index) => probe(signal, index / gaps, limits))
  if (!first.some(isClean)) return first
  return Array.from({ length: 3 * gaps + 1 }, (_, index) => {
    const share = index / (3 * gaps)
    const trials = first[index / 3] ?? probe(signal, share, limits)
    return isClean(trials) ? trials : probe(signal, share, limits, GLIDE_GRID)
  })
}

function shortestNearBest(scores: number[], share: number): number {
  return scores.findIndex((score) => score >= share * Math.max(...scores))
}

export function chooseWindows(signal: Signal, limits: FrameLimits): WindowPlan {
  const sizes = ladder(signal)
  const probes = probeAll(signal, limits)
  const gaps = probes.length - 1
  const totals = sizes.map((size, rung) =>
    size < SHORTEST_IN_NOISE_S * signal.sampleRate
      ? 0
      : probes.reduce((sum, trials) => sum + trials[rung].score * DOUBLING_BONUS ** rung, 0),
  )
  const usual = Math.max(...totals) > 0 ? shortestNearBest(totals, 0.9) : sizes.length - 1
  const rungs = probes.map((trials) => {
    if (!isClean(trials)) return usual
    const scores = trials.map(({ score, share }) => (share > CLEAN_SHARE ? score : 0))
    const rung = shortestNearBest(scores, 0.95)
    const longest = (STEEPEST_GLIDE * signal.sampleRate) / Math.abs(trials[rung].glide)
    return Math.min(
      sizes.length - 1,
      rung + clamp(Math.log2(longest / sizes[rung]), 0, MARGIN_RUNGS),
    )
  })
  const sizeOf = (rung: number): number => Math.round(sizes[0] * 2 ** rung)
  return {
    usual: sizeOf(rungs.toSorted((a, b) => a - b)[rungs.length >> 1]),
    firstGlide: probes[0][Math.floor(rungs[0])].glide,
    at(centre) {
      const position = clamp((centre / signal.frames) * gaps, 0, gaps)
      const before = Math.min(gaps - 1, Math.floor(position))
      // Each probe's window holds for a while, since the frames at the ends lie inside them.
      const blend = clamp(2 * (position - before) - 0.5, 0, 1)
      return sizeOf(rungs[before] + (rungs[before + 1] - rungs[before]) * blend)
    },
  }
}
