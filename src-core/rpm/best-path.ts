import { clamp } from '../quantity.ts'
import { SCORE_STEP, type SalienceFrame } from './salience.ts'

/** What a state of movement costs where the frame's own glide foretells it. */
const GLIDE_COST = 0.04

/** And where it does not: most while the sound stays as it is, least at a blip or a gear change. */
const CALM = { unrestDb: 1.5, cost: 0.35 }
const UPHEAVAL = { unrestDb: 5, cost: 0.1 }

const FORBIDDEN = -1e6

/** The first and last state that a frame may take. */
export type Corridor = (frame: number) => readonly [low: number, high: number] | undefined

function jumpCost(unrestDb: number): number {
  const share = clamp((unrestDb - CALM.unrestDb) / (UPHEAVAL.unrestDb - CALM.unrestDb), 0, 1)
  return CALM.cost + share * (UPHEAVAL.cost - CALM.cost)
}

/** Replaces each total with the best that any state reaches it with, and notes which state that is. */
function spread(totals: Float64Array, sources: Int16Array, cost: number): void {
  for (let state = 0; state < totals.length; state++) sources[state] = state
  for (const step of [1, -1]) {
    for (
      let state = step > 0 ? 1 : totals.length - 2;
      state >= 0 && state < totals.length;
      state += step
    ) {
      if (totals[state - step] - cost > totals[state]) {
        totals[state] = totals[state - step] - cost
        sources[state] = sources[state - step]
      }
    }
  }
}

/** The smooth path with the highest total score, by Viterbi's method. */
export function bestPath(
  frames: readonly SalienceFrame[],
  unrestDb: Float32Array,
  corridor: Corridor,
): Int16Array {
  const states = frames[0].scores.length
  const sources = new Int16Array(states)
  let totals = new Float64Array(states)
  let next = new Float64Array(states)
  const cameFrom = frames.map(({ scores, moves }, frame) => {
    const [low, high] = corridor(frame) ?? [0, states]
    const back = new Int16Array(states)
    spread(totals, sources, jumpCost(unrestDb[frame]))
    for (let state = 0; state < states; state++) {
      const foretold = Math.max(0, Math.min(states - 1, state - moves[state]))
      const gliding = totals[foretold] - GLIDE_COST * Math.abs(moves[state])
      back[state] = sources[gliding > totals[state] ? foretold : state]
      const score = state >= low && state <= high ? scores[state] * SCORE_STEP : FORBIDDEN
      next[state] = Math.max(gliding, totals[state]) + score
    }
    ;[totals, next] = [next, totals]
    return back
  })

  const path = new Int16Array(frames.length)
  let state = totals.indexOf(Math.max(...totals))
  for (let frame = frames.length - 1; frame >= 0; frame--) {
    path[frame] = state
    state = cameFrom[frame][state]
  }
  return path
}
