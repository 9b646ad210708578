// The comb also fits at multiples and fractions of the true speed. These tests tell them apart.
import { clamp } from '../quantity.ts'
import { combAt, emphasisCombs, sparsityCombs, type CombShape } from './comb.ts'

/** Clarity counts less and less above this, so that a clear stretch cannot buy a jump. */
const KNEE = 12

/** Below this a candidate is not worth testing. */
const FAINT = 1

/** The share of its clarity that a candidate keeps if its firing harmonics stand no higher than the rest. */
const PLAIN_SHARE = 0.45
const LEAST_SHARE = 0.18
const SHARE_PER_EMPHASIS = 0.3

/**
 * Between these cycle rates (2500 and 6800 rpm for a four-stroke) a row of equal half orders turns from a slow
 * engine's firing harmonics, which jitter would blur that far up, to a fast engine ringing in its pipes.
 */
const RINGING_HZ = [21, 57]
const RINGING_SHARE = 0.38

/** What the best of many glides reaches in a room's noise. */
const CHANCE_HEIGHT = 0.5

/** Uneven cylinders raise every half order. Where some stand this many times higher than the rest, they are another speed's. */
const SPARSE_RATIO = 6

/** How well a candidate explains a frame, from its comb's score and its cells in the peak map. */
export type Worth = (clarity: number, peaks: Float32Array, cell: number, cycleHz: number) => number

export function worthMeter(shape: CombShape): Worth {
  const contrasts = emphasisCombs(shape)
  const sparsities = sparsityCombs(shape)
  return (clarity, peaks, cell, cycleHz) => {
    if (clarity < FAINT) return clarity > 0 ? PLAIN_SHARE * clarity : clarity
    let emphasis = Infinity
    for (const contrast of contrasts)
      emphasis = Math.min(emphasis, contrast.allowance + combAt(contrast, peaks, cell))
    let [sparsity, fullness] = [0, sparsities.length > 0 ? 1 : 0]
    for (const [some, others] of sparsities) {
      const rest = Math.max(0, combAt(others, peaks, cell))
      sparsity = Math.max(sparsity, combAt(some, peaks, cell) - SPARSE_RATIO * rest)
      fullness = Math.min(fullness, Math.max(0, rest - CHANCE_HEIGHT))
    }
    const [slowHz, fastHz] = RINGING_HZ
    const ringing = fullness * clamp(Math.log(cycleHz / slowHz) / Math.log(fastHz / slowHz), 0, 1)
    const share = PLAIN_SHARE + RINGING_SHARE * ringing + SHARE_PER_EMPHASIS * emphasis
    // Clear firing harmonics excuse a sparse row: the crank's own clatter raises whole orders only.
    return (
      clamp(share, LEAST_SHARE, 1) *
      clamp(1.35 - 0.6 * (sparsity - Math.max(0, emphasis) / 2), 0.5, 1) *
      KNEE *
      Math.log1p(clarity / KNEE)
    )
  }
}
